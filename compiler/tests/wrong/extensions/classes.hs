{-# LANGUAGE FunctionalDependencies, FlexibleInstances, DefaultSignatures, InstanceSigs #-}
class Convert a b | a -> b where convert :: a -> b
instance Convert Int Bool where convert = even
instance Convert Int Char where convert = toEnum -- wrong

class Uncovered a b | a -> b
instance Uncovered [a] b -- wrong

class Sound a b | a -> b where sound :: a -> b
instance Sound Int Bool where sound = odd

ruledOut :: Char
ruledOut = sound (1 :: Int) -- wrong

class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe = show
instance Describe (a -> b) -- wrong
instance {-# OVERLAPPABLE #-} Describe [a] where describe _ = "list"
instance Describe [Char] where describe = id
instance Describe (Int, b) where describe _ = "left"
instance Describe (a, Int) where describe _ = "right"

dependsOnCaller :: [a] -> String
dependsOnCaller xs = describe xs -- wrong

neitherIsCloser = describe (1 :: Int, 2 :: Int) -- wrong

data Box a = Box a
instance Functor Box where
  fmap :: (a -> a) -> Box a -> Box a -- wrong
  fmap f (Box x) = Box (f x)

main = return ()
