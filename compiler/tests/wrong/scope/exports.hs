module Main
  ( main,
    absent, -- wrong
    T (B), -- wrong
    module Data.List, -- wrong
  )
where
data T = A
main = print 1
