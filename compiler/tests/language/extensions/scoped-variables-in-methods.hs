{-# LANGUAGE ScopedTypeVariables #-}
class Keep a where
  keep :: forall b. a -> b -> b
  keep (_ :: a) y = (y :: b)
instance Keep ()
main = print (keep () 5)
