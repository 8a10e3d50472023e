data Tagged a b = Tagged { item :: a, other :: b, count :: Int }
retag t = t { item = "four", count = count t + 1 }
main = print (let t = retag (Tagged True 20 1) in length (item t) + other t + count t)
