{-# LANGUAGE BangPatterns #-}
!x = 1 -- wrong
main = print x
