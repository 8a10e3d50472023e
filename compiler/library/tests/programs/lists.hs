import Data.List
import qualified Data.List.NonEmpty as NonEmpty
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe
import Data.Either
import Data.Ord
import Probe

none :: [Int]
none = []

partial :: [Int]
partial = 1 : 2 : 2 : 3 : error "the rest"

main :: IO ()
main = do
  mapM_ (probe . ($ none)) [head, last, maximum, minimum, foldr1 (+), foldl1 (+), foldl1' (+), (!! 0), (!! (-1))]
  mapM_ (probe . ($ none)) [maximumBy compare, minimumBy compare, (`genericIndex` 1), sum, product]
  mapM_ (probe . ($ none)) [tail, init, cycle, scanl1 (+), scanr1 (+), sort]
  probe (genericIndex "a" (-1), ())
  probe (fromJust (Nothing :: Maybe ()))

  -- How much each function gives before it needs the part that is missing.
  mapM_ (probe . ($ partial))
    [ init, take 4, take 5, takeWhile (< 3), dropWhileEnd even, intersperse 0, scanl (+) 0, scanl' (+) 0, scanl1 (+)
    , nub, (\\ [2]), (`union` [7]), intersect [3, 1], insert 2, delete 2, findIndices even, zipWith (+) [1 .. 4]
    , fst . span (< 3), fst . splitAt 4, fst . partition odd, snd . mapAccumL (\s x -> (s + x, s)) 0
    , fst . unzip . map (\x -> (x, x)), genericTake 4, scanr const 0, mapMaybe Just, lefts . map Left
    , fst . partitionEithers . map Left, intercalate [0] . map pure ]
  mapM_ (probe . ($ partial)) [group, inits, map (take 1) . tails, subsequences, transpose . pure, map (take 2) . permutations]
  probe (lines ("a\n\nb" ++ error "lines"))
  probe (words ("a  b c" ++ error "words"))
  probe (unwords ("a" : "b" : error "unwords"))
  probe (unlines ("a" : error "unlines"))
  probe (zip none undefined :: [(Int, ())], take 0 undefined :: String, fst (splitAt 0 undefined) :: String)
  probe ([1] `isPrefixOf` partial, [2, 3] `isInfixOf` partial, [1, 3] `isSubsequenceOf` partial, [1 ..] `isSuffixOf` [1])

  probe (permutations "abcd")
  probe (map (take 4) (take 10 (permutations [1 ..])))
  probe (subsequences "abcd", transpose ["abc", "", "de", "fghi"])
  probe (sortOn negate [3, 1, 2], sortBy (comparing Down) "hello", insertBy (comparing fst) (1, 'x') [(1, 'a'), (2, 'b')])
  probe (sortBy (comparing (`mod` 5)) (map (`mod` 100) (take 60 (randoms 1))))
  probe (maximumBy (comparing fst) [(1, 'a'), (1, 'b')], minimumBy (comparing fst) [(1, 'a'), (1, 'b')])
  probe (nubBy (<) [2, 1, 3, 0], deleteBy (<) 2 [1, 3, 4], groupBy (<) [1, 3, 2, 0, 5], deleteFirstsBy (<) [1, 3, 5] [2])
  probe (unionBy (<) [2] [1, 3, 0], intersectBy (<) [1, 5] [3], [1, 1, 2] `union` [3, 3, 1])
  probe (stripPrefix "ab" "abc", stripPrefix "b" "abc", "bc" `isSuffixOf` "abc", "abcd" `isSuffixOf` "bcd", uncons "ab")
  probe (elemIndex 'c' "abc", elemIndices 'a' "aba", find (> 'z') "abc", lookup 2 (zip [1 ..] "ab"), singleton ())
  probe (mapAccumR (\s x -> (s + x, s)) 0 [1, 2, 3], mapAccumL (\s x -> (s + x, s)) 0 (Just 1), scanr1 (+) [1, 2, 3])
  probe (unfoldr (\n -> if n > 3 then Nothing else Just (n, n + 1)) 0, take 3 (iterate' (* 2) 1), replicate (-1) ())
  probe (zip4 "ab" "cd" "ef" "g", unzip7 (zip7 "a" "b" "c" "d" "e" "f" "g"), unzip3 (zip3 "ab" "cd" "ef"))
  probe (genericLength "abc" :: Double, genericSplitAt 1 "abc", genericDrop 5 "a", genericReplicate 2 'x')
  probe (map lines ["", "\n", "a", "a\n", "a\n\n"], words "\t a\160b\n")

  let xs = 3 :| [1, 2, 1]
  probe (xs, NonEmpty.sort xs, NonEmpty.group "aab", NonEmpty.scanl (+) 0 xs, xs >>= \x -> x :| [0], xs <> xs)
  probe (NonEmpty.unfoldr (\n -> (n, if n < 3 then Just (n + 1) else Nothing)) 1, NonEmpty.groupAllWith even [1 .. 5])
  probe (NonEmpty.fromList none)
