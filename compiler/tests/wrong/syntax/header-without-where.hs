module Main (main)
main = print 1 -- wrong
