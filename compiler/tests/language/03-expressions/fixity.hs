infixr 5 -.
infixl 5 .-
infix 4 ===
infixr 8 `pow`
a -. b = a - b
a .- b = a - b
a === b = if a == b then 1000 else 0
pow a b = a ^ b
a % b = a * 10 + b
main = print ((10 -. 4 -. 3) + (10 .- 4 .- 3) * 10 + (2 `pow` 2 `pow` 3 === 256) + 1 % 2 % 3 * 2)
