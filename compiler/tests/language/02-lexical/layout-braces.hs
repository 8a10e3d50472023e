module Main (main) where {
import Prelude hiding (sum); ;
sum [] = 0; sum (x:xs) = x +
sum xs
; f x = let {
a = 1 ; ; b = case x of
               0 -> 2
               _ -> 3
} in a + b
; main = print (sum [f 0, 10 * f 1]); }
