module Main (main, Main.id, Prelude.id) where -- wrong
id = 1
main = print 1
