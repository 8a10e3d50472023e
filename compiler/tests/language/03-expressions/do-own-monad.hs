newtype State s a = State { runState :: s -> (a, s) }
instance Functor (State s) where fmap f m = m >>= pure . f
instance Applicative (State s) where
  pure a = State (\s -> (a, s))
  f <*> a = f >>= (<$> a)
instance Monad (State s) where
  m >>= k = State (\s -> let (a, t) = runState m s in runState (k a) t)
tick = State (\n -> (n, n + 1 :: Int))
-- Neither pattern can fail, so the monad needs no `fail`.
run = do
  (a, b) <- (,) <$> tick <*> tick
  ~(Just c) <- fmap Just tick
  mapM_ (const tick) "abc"
  return (a + b + c)
main = print (uncurry (*) (runState run 5))
