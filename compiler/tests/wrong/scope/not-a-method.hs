data T = T
instance Eq T where
  equal _ _ = True -- wrong
class C a where
  f :: a
  g = 1 -- wrong
main = print 1
