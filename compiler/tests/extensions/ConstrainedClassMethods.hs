class Same a where same :: Eq a => a -> Bool

main = return ()
