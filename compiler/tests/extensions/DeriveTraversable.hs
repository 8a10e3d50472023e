data T a = T a deriving Traversable
instance Functor T where fmap f (T a) = T (f a)
instance Foldable T where foldMap f (T a) = f a

main = return ()
