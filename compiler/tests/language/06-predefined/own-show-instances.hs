data Bit = O | I
instance Show Bit where
  show O = "0"
  show I = "1"
  showList bits = showChar '<' . foldr ((.) . shows) id bits . showChar '>'
data E = N Int | E :* E | E :+ E
instance Show E where
  showsPrec _ (N n) = shows n
  showsPrec d (a :+ b) = showParen (d > 6) (showsPrec 6 a . showString " + " . showsPrec 7 b)
  showsPrec d (a :* b) = showParen (d > 7) (showsPrec 7 a . showString " * " . showsPrec 8 b)
main = print ([[I, O], []], Just I, Just ((N 1 :+ N 2) :* N 3))
