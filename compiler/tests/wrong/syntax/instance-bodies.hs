data T = T
instance Eq T where { (==) :: T -> T -> Bool; _ == _ = True } -- wrong
instance Show T where (show, showList) = undefined -- wrong
main = print (T == T)
