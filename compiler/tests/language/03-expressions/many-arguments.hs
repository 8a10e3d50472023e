data Wide = Wide Int Int Int Int Int Int Int Int Int Int Int
f a b c d e g h i j k l = a - b + c - d + e - g + h - i + j - k + l * 100
spread h (Wide a b c d e g i j k l m) = h a b c d e g i j k l m
main = print (spread f (Wide 1 2 3 4 5 6 7 8 9 10 11) + sum (map (f 1 1 1 1 1 1 1 1 1 1) [1, 2]))
