{-# LANGUAGE KindSignatures #-}
data T (a :: k) = T

main = return ()
