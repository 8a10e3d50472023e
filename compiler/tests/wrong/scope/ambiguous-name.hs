filter _ xs = xs
main = print (filter odd [1]) -- wrong
