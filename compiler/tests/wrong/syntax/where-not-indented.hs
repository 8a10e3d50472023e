f x = y
where y = 1 -- wrong
main = print (f 1)
