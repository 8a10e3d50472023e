main = do
  print (1e3, 1.5E-2, 12.0e+1, 0.1, 1.0e7, 123456.789, 5.0e-324)
  print (0xFFFFFFFFFFFFFFFFFF, 123456789012345678901234567890)
  print "\SO\&H\1234\&5\200\DEL\"\\\n"
  print ['\'', '"', '\t', '\1114111']
