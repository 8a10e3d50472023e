data T = T
instance Show T where
  show T = "T" ++ -- wrong
instance Eq T => where -- wrong
main = print (T, T == T)
