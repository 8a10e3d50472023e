{-# LANGUAGE Haskell2010 #-}
data Eq a => Set a = Set [a]
member x (Set xs) = x `elem` xs
main = print (fromEnum (member 2 (Set [1, 2])))
