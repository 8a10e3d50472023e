{-# LANGUAGE CPP #-}

-- For `ifl2007`: how many of the cases (a, operation, b, result) in CASES come out right.
cases :: [(Int, Int -> Int -> Int, Int, Int)]
cases = CASES

main :: IO ()
main = print (length [() | (a, operation, b, result) <- cases, operation a b == result])
