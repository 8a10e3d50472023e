run = do
  x <- Just 1
  if x > 0
  then Just ()
  else Nothing
  let y = 2
      z = 3
  id $ do
  w <- Just 4
  return (x + y + z + w)
  `orElse` Just 0
orElse Nothing b = b
orElse a _ = a
main = print (maybe 0 id run)
