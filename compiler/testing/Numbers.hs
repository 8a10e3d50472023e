newtype Age = Age Int

data Point = Point Double Char [Int]

scaled :: Age -> Point -> Float -> Bool -> Int
scaled (Age years) (Point across letter others) ratio flag = if flag then twice + twice else length others
  where
    twice = years + truncate across + fromEnum letter + truncate ratio

double :: Num a => a -> a
double amount = amount + amount

same :: a -> a
same anything = anything

triangle :: Int -> Int -> Int
triangle count sofar = if count == 0 then sofar else triangle (count - 1) (sofar + count)

main :: IO ()
main = print (scaled (Age (double 2)) (Point (double 1.5) 'a' []) 2 (same True) + triangle 1000 0)
