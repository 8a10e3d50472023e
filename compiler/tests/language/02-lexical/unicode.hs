data Größe = Klein | Groß | Int :→ Int
(∘) f g x = f (g x)
maß Klein = 1
maß Groß = 2
maß (α :→ β) = β - α
数 = fromEnum 'λ'
x₁ = (maß ∘ (3 :→)) 10
main = print (数 + x₁ + maß Groß)
