{-# LANGUAGE MagicHash #-}
import GHC.Exts

boxedArgument = I# (1# +# (2 :: Int)) -- wrong

inAList :: [Int#] -- wrong
inAList = []

polymorphic = I# (id 1#) -- wrong

word = I# 1## -- wrong

main = return ()
