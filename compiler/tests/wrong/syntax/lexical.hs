a = "no end -- wrong
b = 'ab' -- wrong
c = "\q" -- wrong
d = '\1114112' -- wrong
main = putStrLn (a ++ b ++ c ++ [d])
