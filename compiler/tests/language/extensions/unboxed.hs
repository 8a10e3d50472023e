{-# LANGUAGE MagicHash, UnboxedTuples #-}
import GHC.Base (IO (..), shiftL#, unIO)
import GHC.Exts

data Counter = Counter Int# Double#

sumTo :: Int# -> Int# -> Int#
sumTo total 0# = total
sumTo total n = sumTo (total +# n) (n -# 1#)

order :: Int -> Int -> (# Int, Int, Bool #)
order a@(I# x) b@(I# y) = if isTrue# (x <# y) then (# a, b, False #) else (# b, a, True #)

twice :: IO a -> IO a
twice action = IO (\s -> case unIO action s of (# t, _ #) -> unIO action t)

main :: IO ()
main = do
  print (I# (sumTo -5# 1000#), case order 3 2 of (# a, b, swapped #) -> (a, b, swapped))
  print (case Counter 2# 1.5## of Counter n x -> D# (int2Double# n *## sqrtDouble# (x +## 2.5##)))
  print (W# (not# 0## `xor#` shiftL# 1## 63#), C# (chr# (ord# 'a'# +# 1#)), F# (plusFloat# 1.5# 2.0#))
  print (case timesWord2# 0xFFFFFFFFFFFFFFFF## 4## of (# high, low #) -> (W# high, W# low))
  twice (print (case quotRemInt# -7# 2# of (# q, r #) -> (I# q, I# r)))
