import "base" Data.List

main = return ()
