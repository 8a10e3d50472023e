{-# LANGUAGE FlexibleInstances #-}
class C a
instance Show a => C a

main = return ()
