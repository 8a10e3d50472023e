module Base.NPlusK (lessBy) where

-- | The view of the pattern @n + k@.
lessBy :: Integral a => a -> a -> Maybe a
lessBy k x = if x >= k then Just (x - k) else Nothing
