main = print ((fromIntegral (3 :: Integer) :: Int) + length ([] :: [()]) + ((\x -> x + x) :: Num a => a -> a) 4 + (id :: a -> a) 1)
