class Named a where
  name :: a -> String
  default name :: Show a => a -> String
  name = show

main = return ()
