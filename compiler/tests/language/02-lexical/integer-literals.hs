main = print (0x1F + 0XaB + 0o17 + 0O7 + 007 + sum [1..3] + length [1 .. 2])
