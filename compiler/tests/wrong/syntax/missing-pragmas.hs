f !x = x -- wrong
g = \case { 1 -> 2 } -- wrong
h = (,1) -- wrong
k (x :: Int) = x -- wrong
main = print (f (g (k (snd (h 'a')))))
