infixr 5 :::
infixl 6 `Plus`
data L a = Nil | a ::: L a deriving Show
data E = Lit Int | E `Plus` E | (:%) Int Int | Int :^ Int deriving Show
data R a = R { name :: String, (<+>) :: a, _n :: Maybe Int } | Empty {} | (:&) { left :: a } deriving Show
newtype W = W { unW :: Int } deriving Show
main = do
  print (1 ::: (-2) ::: Nil)
  print (Lit (-1) `Plus` Lit 2 `Plus` (:%) 3 4, 1 :^ 2)
  print (Just R { name = "x", (<+>) = -1, _n = Just (-2) })
  print [Empty, (:&) ()]
  print (Just (W (-3)))
