data Empty deriving Show -- wrong
data Twice f a = Twice (f (f a)) deriving Eq -- wrong
data AtInt f = AtInt (f Int) deriving Eq -- wrong
main = return ()
