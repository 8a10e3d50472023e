main = print (let even' 0 = True
                  even' n = odd' (n - 1)
                  odd' 0 = False
                  odd' n = even' (n - 1)
                  ones = 1 : twos
                  twos = 2 : ones
                  (q, r) = (r + 1, 5)
              in sum (take 5 ones) + (if even' 10 then 100 else 0) + q * r)
