main = print (maximum (9 : replicate 500 1) :: Int)
