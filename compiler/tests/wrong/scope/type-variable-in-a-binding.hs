{-# LANGUAGE ScopedTypeVariables #-}
main = print (let (x :: a) = 1 in x) -- wrong
