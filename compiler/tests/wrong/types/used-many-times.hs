broken = 'a' && True -- wrong
main = do
  print (broken + 1)
  putStrLn broken
  print (broken 1 2)
