a # b = a - b
outer = 10 # 4 # 3
inner = let infixr 5 #
            a # b = a - b
        in 10 # 4 # 3
shadowed (+) = 2 + 3 * 4
late = 20 ? 5 ? 1 where { a ? b = a - b; infixr 6 ? }
main = print (outer + 10 * inner + 100 * shadowed (\a b -> a - b) + late)
