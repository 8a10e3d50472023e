class A a where a :: a -> Int
class A a => B a where
  b :: a -> Int
  b x = a x + 1
class A a => C a where c :: a -> Int
class (B a, C a) => D a where
  d :: a -> Int
  d x = a x + b x + c x
instance A Bool where a = fromEnum
instance B Bool
instance C Bool where c x = d [x] `const` () - 100 where d = length
instance D Bool
instance A a => A (Maybe a) where a = maybe 0 ((* 2) . a)
instance D a => B (Maybe a) where b = maybe 0 d
viaD :: D a => a -> Int
viaD x = a (Just x) + b (Just x)
main = print (viaD True)
