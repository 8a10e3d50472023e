module Main where -- wrong
value = 1
