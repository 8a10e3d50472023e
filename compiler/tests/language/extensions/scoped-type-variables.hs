{-# LANGUAGE ScopedTypeVariables #-}
class Size a where size :: a -> Int
instance Size Bool where size _ = 1
instance forall a b. (Size a, Size b) => Size (a, b) where size _ = size (undefined :: a) + size (undefined :: b)
instance Size a => Size (Maybe a) where
  size _ = 1 + inner where inner = size (undefined :: a)
total :: forall a. Size a => [a] -> Int
total xs = sum (map one xs)
  where
    one :: a -> Int
    one _ = size (undefined :: a)
element (_ :: [b]) = size (undefined :: b)
main = print (total [(True, Just False), undefined] + (\(n :: Int) -> n) 10 + 100 * element [True])
