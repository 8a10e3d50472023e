module Main (value) where -- wrong
value = 1
main = print value
