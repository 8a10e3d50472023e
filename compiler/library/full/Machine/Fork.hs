-- | Where the paths to two keys of a Patricia tree part.
module Machine.Fork (fork) where

import Base.IntBits

-- | For two keys, the lesser first: the `middle` and the `reach` of the least node that spans both.
fork :: Int -> Int -> (Int -> Int -> a) -> a
fork low high node = reach `seq` middle `seq` node middle reach
  where
    reach = maxBound `unsignedShiftRight` leadingZeros (low `bitXor` high)
    middle = high - (high `bitAnd` reach)
