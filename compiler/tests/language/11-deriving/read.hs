infixr 5 :::
data L a = Nil | a ::: L a deriving (Show, Read)
data R = R { x :: Int, (%%) :: Maybe Bool } | Int `On` Int | Unit deriving (Show, Read)
main = do
  print (read "1 ::: (-2 ::: (Nil))" :: L Int)
  print (read "[ R { x = -1, (%%) = Just True }, 1 `On` 2, ((Unit)) ]" :: [R])
  print (read "Just R {x=1,(%%)=Nothing}" :: Maybe R)
  print (reads "Just 1 `On` 2" :: [(Maybe R, String)])
  print (reads "Units" :: [(R, String)])
