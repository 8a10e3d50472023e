import Control.Exception

-- Strict in both numbers, which an optimiser must not take as leave to evaluate either of them first.
loop :: Int -> Int -> Int -> IO Int
loop n a b = do
  _ <- evaluate a
  _ <- evaluate b
  if n == 0 then return (a + b) else loop (n - 1) (b * 2) (a * 3)

attempt :: (Int, Int) -> IO ()
attempt (a, b) = try (loop 3 a b) >>= either (\(ErrorCall why) -> putStrLn why) print

main :: IO ()
main = mapM_ attempt (cycleOf 2 [(1, 2), (error "first", error "second"), (3, error "second")])
  where
    cycleOf n = concat . replicate n
