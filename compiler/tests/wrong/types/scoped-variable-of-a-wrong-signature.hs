{-# LANGUAGE ScopedTypeVariables #-}
f :: forall a. Show a => a -> Strin -- wrong
f x = show (undefined :: a)
main = return ()
