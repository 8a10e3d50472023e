-- May raise "left" or "right", and nothing else.
main :: Int
main = error "left" + error "right"
