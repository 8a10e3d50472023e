first :: IO ()
first = do
  x <- Just 1 -- wrong
  print x
main = do
  first
  putStrLn getLine -- wrong
