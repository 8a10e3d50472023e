data App f a = App (f a)
data Compose f g a = Compose (f (g a))
data Phantom a = Phantom
data Higher h = Higher (h Maybe Int)
data A f = A (B f) | Stop
data B f = B (f Int) (A f)
size :: A [] -> Int
size Stop = 0
size (A (B xs rest)) = length xs + size rest
arrow :: App ((->) Int) Int -> (,) Int ([] Int)
arrow (App f) = (f 1, [])
open (Higher (App m)) (Compose [Just n]) Phantom = maybe 0 (+ n) m
main = print (size (A (B [1, 2] Stop)) + fst (arrow (App (+ 9))) + open (Higher (App (Just 100))) (Compose [Just 200]) Phantom)
