data Phantom a = Phantom
x :: Phantom Maybe -- wrong
x = Phantom
main = return ()
