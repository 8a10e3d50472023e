data T = A { x :: Int } | B { x :: Bool } -- wrong
main = return ()
