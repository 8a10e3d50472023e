import Control.Monad
main = do
  let actions = [putStr "a", putStr "b", putChar '\n']
  sequence_ (actions ++ actions)
  xs <- forM [1, 2, 3] $ \n -> do
    when (odd n) (print n)
    return (n * n)
  _ <- return undefined
  unless (null xs) $ print xs
  zipWithM_ (\i s -> putStrLn (show i ++ s)) [1 ..] ["st", "nd"]
  foldM (\a n -> print a >> return (a + n)) 0 xs
