{-# LANGUAGE PatternSynonyms, ViewPatterns, NPlusKPatterns, RecordWildCards, NamedFieldPuns, GADTs #-}
{-# LANGUAGE OverloadedStrings, EmptyCase, LambdaCase #-}
import Data.String

data Point = Point {x, y :: Int, name :: String} deriving Show

norm :: Point -> Int
norm Point {x = 0, ..} = y
norm Point {x, y} = abs x + abs y

shifted :: Point -> Point
shifted point = let Point {..} = point in let x = 100 in Point {..}

pattern Origin :: Point
pattern Origin <- Point 0 0 _ where Origin = Point 0 0 "origin"

pattern Two a b = [a, b]
pattern Zero = 0
pattern Polar {radius, angle} = (radius, angle)

infixl 5 :|>
pattern (:|>) :: [a] -> a -> [a]
pattern rest :|> end <- (unsnoc -> Just (rest, end)) where rest :|> end = rest ++ [end]

unsnoc :: [a] -> Maybe ([a], a)
unsnoc xs = if null xs then Nothing else Just (init xs, last xs)

pattern Even :: Integral a => a -> a
pattern Even half <- ((`divMod` 2) -> (half, 0))

data Some where Some :: Show a => a -> Some
pattern Shown :: () => Show a => a -> Some
pattern Shown a = Some a

data Tag a where Number :: Tag Int
pattern IsNumber :: () => a ~ Int => Tag a
pattern IsNumber = Number

one :: Tag a -> a
one IsNumber = 1

factorial :: Int -> Int
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

applied :: (a -> Maybe b) -> a -> [b]
applied f (f -> Just b) = [b]
applied _ _ = []

newtype Name = Name String deriving (Eq, Show)
instance IsString Name where fromString = Name . reverse

greet :: Name -> String
greet "ab" = "first"
greet _ = "other"

data Void
absurd :: Void -> a
absurd = \case {}

main :: IO ()
main = do
  print (map norm [Point 0 2 "", Point 1 (-2) ""], shifted Origin)
  print [n | (n, Origin) <- zip [1 ..] [Point 1 0 "", Origin]]
  print (case Two 1 2 of { Two Zero _ -> 0; Two a b -> a + b }, Zero + 0.5, (radius (1, 2), (Polar 1 2) {angle = 'a'}))
  print (case [1, 2, 3] of { xs :|> a :|> b -> xs :|> b :|> a }, [half | Even half <- [1 .. 6]])
  putStrLn (case Shown 'a' of Shown a -> show a)
  print (one IsNumber, factorial 5, applied unsnoc "ab" :: [(String, Char)], map greet ["ab", Name "ab"], "cd" :: Name)
  print (either absurd id (Right 1))
