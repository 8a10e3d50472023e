data T = T deriving Eq -- wrong
instance Eq T where _ == _ = True
instance Show Bool -- wrong
main = print (T == T)
