sign n = if n < 0 then -1 else if n == 0 then 0 else 1
main = print (1 + if sign 3 == 1 then 10 + sign (-4) else undefined + 5)
