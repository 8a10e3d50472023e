module Data.List.Split
  ( splitOn, splitOneOf, splitWhen, endBy, endByOneOf, wordsBy, linesBy, sepBy, sepByOneOf, unintercalate
  , chunksOf, chunk, splitEvery, splitPlaces, splitPlacesBlanks, chop, divvy
  , Splitter, defaultSplitter, split, oneOf, onSublist, whenElt
  , dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks
  , startsWith, startsWithOneOf, endsWith, endsWithOneOf
  ) where

import Data.List (genericSplitAt)

data Splitter a = Splitter
  { delimiter :: [a -> Bool]
  , delimiters :: Delimiters
  , neighbours :: Neighbours
  , keepsFirstBlank, keepsLastBlank :: Bool
  }

data Delimiters = Dropped | Alone | BeforeField | AfterField

-- | What comes of two delimiters with nothing between them.
data Neighbours = BlankBetween | NothingBetween | Joined

data Piece a = Field [a] | Delimiter [a]

defaultSplitter :: Splitter a
defaultSplitter = Splitter [const False] Alone BlankBetween True True

whenElt :: (a -> Bool) -> Splitter a
whenElt test = defaultSplitter {delimiter = [test]}

oneOf, onSublist, startsWith, startsWithOneOf, endsWith, endsWithOneOf :: Eq a => [a] -> Splitter a
oneOf these = whenElt (`elem` these)
onSublist these = defaultSplitter {delimiter = map (==) these}
startsWith = dropInitBlank . keepDelimsL . onSublist
startsWithOneOf = dropInitBlank . keepDelimsL . oneOf
endsWith = dropFinalBlank . keepDelimsR . onSublist
endsWithOneOf = dropFinalBlank . keepDelimsR . oneOf

dropDelims, keepDelimsL, keepDelimsR, condense :: Splitter a -> Splitter a
dropDelims how = how {delimiters = Dropped}
keepDelimsL how = how {delimiters = BeforeField}
keepDelimsR how = how {delimiters = AfterField}
condense how = how {neighbours = Joined}

dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks :: Splitter a -> Splitter a
dropInitBlank how = how {keepsFirstBlank = False}
dropFinalBlank how = how {keepsLastBlank = False}
dropInnerBlanks how = how {neighbours = NothingBetween}
dropBlanks = dropInitBlank . dropFinalBlank . condense

split :: Splitter a -> [a] -> [[a]]
split how = lastBlank . firstBlank . attach (delimiters how) . inner (neighbours how) . pieces (delimiter how)
  where
    firstBlank (Field [] : rest) | not (keepsFirstBlank how) = rest
    firstBlank all = all
    lastBlank [] = []
    lastBlank (Field field : rest) | not (keepsLastBlank how) && null field && null rest = []
    lastBlank (Field field : rest) = field : lastBlank rest
    lastBlank (Delimiter text : rest) = text : lastBlank rest

-- | Fields and delimiters in turn, with a field at each end. An empty delimiter stands before every element.
pieces :: [a -> Bool] -> [a] -> [Piece a]
pieces [] list = Field [] : concat [[Delimiter [], Field [x]] | x <- list]
pieces tests list = let (field, later) = scan list in Field field : later
  where
    scan [] = ([], [])
    scan here@(x : xs) = case past tests here of
      Just rest -> ([], Delimiter (zipWith const here tests) : pieces tests rest)
      Nothing -> let (field, later) = scan xs in (x : field, later)
    past [] rest = Just rest
    past (test : more) (x : xs) | test x = past more xs
    past _ _ = Nothing

inner :: Neighbours -> [Piece a] -> [Piece a]
inner BlankBetween all = all
inner NothingBetween (one@(Delimiter _) : Field [] : rest@(_ : _)) = one : inner NothingBetween rest
inner Joined all@(Delimiter _ : _) = let (text, rest) = run all in Delimiter text : inner Joined rest
  where
    run (Delimiter text : Field [] : rest@(_ : _)) = let (more, later) = run rest in (text ++ more, later)
    run (Delimiter text : rest) = (text, rest)
inner how (piece : rest) = piece : inner how rest
inner _ [] = []

attach :: Delimiters -> [Piece a] -> [Piece a]
attach Alone all = all
attach Dropped all = [piece | piece@(Field _) <- all]
attach BeforeField (Delimiter text : Field field : rest) = Field (text ++ field) : attach BeforeField rest
attach AfterField (Field field : rest) = Field (field ++ text) : attach AfterField later
  where
    (text, later) = case rest of
      Delimiter found : more -> (found, more)
      _ -> ([], rest)
attach how (piece : rest) = piece : attach how rest
attach _ [] = []

splitOn, sepBy, unintercalate, splitOneOf, sepByOneOf, endBy, endByOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOn [one] = splitWhen (one ==)
splitOn several = split (dropDelims (onSublist several))
sepBy = splitOn
unintercalate = splitOn
splitOneOf these = splitWhen (`elem` these)
sepByOneOf = splitOneOf
endBy = split . dropFinalBlank . dropDelims . onSublist
endByOneOf these = linesBy (`elem` these)

splitWhen, linesBy, wordsBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen test list = let (field, rest) = break test list in field : if null rest then [] else splitWhen test (tail rest)
linesBy _ [] = []
linesBy test list = let (field, rest) = break test list in field : linesBy test (drop 1 rest)
wordsBy test = filter (not . null) . splitWhen test

chunksOf, chunk, splitEvery :: Int -> [a] -> [[a]]
chunksOf _ [] = []
chunksOf n list = take n list : chunksOf n (drop n list)
chunk = chunksOf
splitEvery = chunksOf

splitPlaces, splitPlacesBlanks :: Integral n => [n] -> [a] -> [[a]]
splitPlaces (n : later) list@(_ : _) = let (front, rest) = genericSplitAt n list in front : splitPlaces later rest
splitPlaces _ _ = []
splitPlacesBlanks (n : later) list = let (front, rest) = genericSplitAt n list in front : splitPlacesBlanks later rest
splitPlacesBlanks [] _ = []

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop f list = let (x, rest) = f list in x : chop f rest

-- | The windows of one length that start at every multiple of a step.
divvy :: Int -> Int -> [a] -> [[a]]
divvy size step = filter ((== size) . length) . chop (\list -> (take size list, drop step list))
