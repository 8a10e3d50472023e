{-# LANGUAGE PatternSynonyms, ViewPatterns, RecordWildCards, ParallelListComp, RecursiveDo, OverloadedStrings #-}
pattern Head x <- x : _
pattern Lossy x = x : _ -- wrong
pattern Unbound x y <- Just x -- wrong

pattern Mistyped :: Int -> Maybe Bool
pattern Mistyped x <- Just x -- wrong

pattern Loop x <- Just (Loop x) -- wrong

built = Head 1 -- wrong

arity (Head x y) = x -- wrong

laterVariable (f -> x) f = x -- wrong

notAFunction ('x' -> y) = y -- wrong

data Point = Point {x, y :: Int}
data Bare = Bare Int
twice Point {..} x = x -- wrong
noFields Bare {..} = 1 -- wrong

branches = [a | a <- [1] | a <- [2]] -- wrong

shadowed = mdo { a <- Just 1; a <- Just 2; return a } -- wrong

text :: Int
text = "one" -- wrong

main = return ()
