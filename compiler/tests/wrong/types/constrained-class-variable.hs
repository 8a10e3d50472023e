class C a where
  same :: Eq a => a -> Bool -- wrong
main = return ()
