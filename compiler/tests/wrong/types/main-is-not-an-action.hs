main = "hello" -- wrong
