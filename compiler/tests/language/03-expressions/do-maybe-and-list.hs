safe = do { (a : _) <- Just [1, 2]; Just b <- Just (Just 2); let { c = a + b }; return c }
failed = do { [a] <- Just [1, 2]; return a }
pairs = do
  x <- [1, 2, 3]
  True <- [odd x, x > 2]
  [(), ()]
  return x
main = print (maybe 0 id safe + maybe 10 id failed + 100 * sum pairs)
