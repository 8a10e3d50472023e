f :: Show a => Int -- wrong
f = 1
class C a where
  unrelated :: Int -- wrong
main = return ()
