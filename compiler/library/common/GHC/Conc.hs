-- | The machine has one processor, so a spark is never started.
module GHC.Conc (par, pseq, numCapabilities, getNumCapabilities, getNumProcessors) where

infixr 0 `par`, `pseq`

par, pseq :: a -> b -> b
par _ y = y
pseq x y = x `seq` y

numCapabilities :: Int
numCapabilities = 1

getNumCapabilities, getNumProcessors :: IO Int
getNumCapabilities = return numCapabilities
getNumProcessors = return numCapabilities
