data App f a = App (f a) deriving (Eq, Ord)
main = print (fromEnum (App [1] < App [2]) + 2 * fromEnum (App "a" == App "a"))
