{-# LANGUAGE NoImplicitPrelude #-}
import Prelude (Int, print, (+))
data Bool = True | False
length :: [a] -> Int
length [] = 0
length (_ : xs) = 1 + length xs
main = print (length [True, False] + length [x | x <- "abc"])
