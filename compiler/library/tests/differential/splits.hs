import Control.Monad
import Data.List.Split
import Probe

texts :: [String]
texts = concatMap (`replicateM` "a,;") [0 .. 3] ++ [",,a,;,;b,,", "a,;,;,;b,;c", ";;;;"]

main :: IO ()
main = do
  forM_ [oneOf ",;", onSublist ",;", onSublist "", whenElt (== ','), defaultSplitter] $ \basic ->
    forM_ [id, dropDelims, keepDelimsL, keepDelimsR] $ \keeping ->
      forM_ [id, condense, dropInnerBlanks] $ \inside ->
        forM_ [id, dropInitBlank, dropFinalBlank, dropBlanks] $ \ends -> probe (map (split (ends (inside (keeping basic)))) texts)
  forM_ [",", ",;", ",,", ""] $ \mark -> do
    forM_ [splitOn, sepBy, unintercalate, splitOneOf, sepByOneOf, endBy, endByOneOf] $ \f -> probe (map (f mark) texts)
    forM_ [startsWith, startsWithOneOf, endsWith, endsWithOneOf] $ \f -> probe (map (split (f mark)) texts)
  forM_ [splitWhen, wordsBy, linesBy] $ \f -> probe (map (f (== ',')) texts)
  forM_ ["", "a", "abcdefg"] $ \text -> do
    forM_ [-1, 0, 1, 3, 7, 9] $ \n -> probe (map (take 9) [chunksOf n text, chunk n text, splitEvery n text], [divvy n m text | n > 0, m <- [1, 2, 5]])
    forM_ [[], [2, 0, 3], [4, 9, 1], [7, 1]] $ \places -> probe (splitPlaces places text, splitPlacesBlanks places text)
    probe (chop (splitAt 2) text)
  forM_ [splitOn ",", splitOn ",;", splitOneOf ",", wordsBy (== ','), linesBy (== ','), chunksOf 2, divvy 2 1, split (endsWith ",")] $ \f ->
    probe (take 3 (f (cycle "ab,;")), take 2 (head (f (repeat 'a'))))
