f n = let twice g = g . g
          (first, second) = (fst, snd)
      in twice (+ n) 1 + length (twice ('a' :) "") + first (1, True) + length (first ("ab", n)) + second ((), 3)
main = print (f 10)
