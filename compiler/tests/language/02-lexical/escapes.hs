codes = map fromEnum
main = print (sum (codes "\a\b\f\n\r\t\v\\\"\'\NUL\SOH\SO\&H\DEL\SP\^A\^Z\65\o101\x41\1234\&5") + sum (codes ['\'', '"', '\^@']))
