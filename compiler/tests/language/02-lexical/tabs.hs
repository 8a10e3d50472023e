f x = a + b + c
  where
	a = x
        b = 2 * x
    	c = let	d = 1
		e = 2
	    in d + e
main = print (f 10)
