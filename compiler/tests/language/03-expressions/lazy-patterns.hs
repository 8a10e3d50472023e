swap ~(a, b) = (b, a)
ignore ~(Just x) = 1
server ~(r : rs) = r + 1 : server rs
requests = 0 : server requests
main = print (case swap undefined of (_, _) -> ignore Nothing + sum (take 5 requests) + let Just x = Nothing; (a, [b]) = (1, []) in 100)
