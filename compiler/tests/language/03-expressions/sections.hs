fs = [(+ 1), (2 *), (subtract 3), (`div` 2), (100 `div`), (10 -), (+ 2 * 3), (2 * 3 +), (1 + 2 +), (- 1 +), flip (-) 4]
main = print (sum (map ($ 7) fs) + length ((: []) 1) + length ((1 :) []))
