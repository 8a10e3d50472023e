{-# LANGUAGE DatatypeContexts #-}
data Eq a => Set a = Set [a]
empty :: Set a
empty = Set [] -- wrong
size :: Set a -> Int
size (Set xs) = length xs -- wrong
main = return ()
