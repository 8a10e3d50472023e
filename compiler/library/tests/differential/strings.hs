{-# LANGUAGE CPP #-}
-- One of the four types of string, chosen by KIND. The Char8 modules are written over the others.
-- with: KIND=0
-- with: KIND=1
-- with: KIND=2
-- with: KIND=3
#define TEXT (KIND >= 2)
#define LAZY (KIND == 1 || KIND == 3)
import Data.Char
import Data.Semigroup
import Data.String
import qualified GHC.Exts as Exts
import Table
#if TEXT
import qualified Data.Text as Strict
#else
import qualified Data.ByteString.Char8 as Strict
#endif
#if TEXT && LAZY
import qualified Data.Text.Lazy as S
#elif TEXT
import qualified Data.Text as S
#elif LAZY
import qualified Data.ByteString.Lazy as Bytes
import qualified Data.ByteString.Lazy.Char8 as S
#else
import qualified Data.ByteString as Bytes
import qualified Data.ByteString.Char8 as S
#endif

-- | A slice of a larger array, in several chunks if it is lazy.
#if LAZY
make text = S.fromChunks (pieces (cycle [2, 0, 1, 5]) text)
  where
    pieces (n : sizes) rest = if null rest then [] else slice (take n rest) : pieces sizes (drop n rest)
#else
make text = slice text
#endif

slice text = Strict.init (Strict.drop 3 (Strict.pack ("abc" ++ text ++ "a")))

strings = map make (["", "a", " ab  ba\n", "aaaa", "\n\nb\r\n", "\233\232\8364\8365\128512"] ++ samples 1 "aab, \n\233\8364\128512" [3, 9, 20, 70])
needles = map make ["", "a", "aa", "ab", " ab", "\233\233", "\233\232\8364\8364", "b\r\n"]
numbers :: Num a => [a]
numbers = [-1, 0, 1, 3, 6, 100]
tests = [isSpace, (== 'a'), (> 'z'), const True]

one name f = on strings name f
counted name f = on2 numbers strings name f
tested name f = on2 tests strings name f
two name f = on2 needles strings name f

mix a b = chr (32 + (3 * ord a + ord b) `mod` 300)
step n c = (n + ord c, mix c (chr (n `mod` 99)))
countdown n = if n == 0 then Nothing else Just (chr (90 + 20 * n), n - 1)

main :: IO ()
main = do
  one "unpack" S.unpack; one "length" S.length; one "null" S.null; one "read" (\s -> read (show s) == s)
  one "IsList" (\s -> (Exts.toList s, Exts.fromList (Exts.toList s) == s))
  one "head" S.head; one "last" S.last; one "tail" S.tail; one "init" S.init; one "uncons" S.uncons; one "unsnoc" S.unsnoc
  one "cons" (S.cons '\300'); one "snoc" (`S.snoc` '\955'); one "map" (S.map succ); one "reverse" S.reverse
  one "intersperse" (S.intersperse '\233'); one "concatMap" (S.concatMap (\c -> fromString [c, '-']))
  one "foldl" (S.foldl (flip (:)) ""); one "foldl'" (S.foldl' (flip (:)) ""); one "foldr" (S.foldr (:) "")
  one "foldl1" (S.foldl1 mix); one "foldl1'" (S.foldl1' mix); one "foldr1" (S.foldr1 mix)
  one "maximum" S.maximum; one "minimum" S.minimum; one "scanl" (S.scanl mix '\400')
  one "mapAccumL" (S.mapAccumL step 0); one "mapAccumR" (S.mapAccumR step 0)
  one "group" S.group; one "groupBy" (S.groupBy (<)); one "inits" (take 12 . S.inits); one "tails" (map S.length . S.tails)
  one "lines" S.lines; one "words" S.words; one "unlines" (S.unlines . S.words); one "unwords" (S.unwords . S.lines)
  one "transpose" (S.transpose . S.words); one "concat" (S.concat . S.words); one "elem" (\s -> map (`S.elem` s) "a\233\353z")
  one "stimes" (stimes (3 :: Int)); row "unfoldr" [S.unfoldr countdown n | n <- [0, 9]]
  counted "take" S.take; counted "drop" S.drop; counted "splitAt" S.splitAt; counted "index" (flip S.index)
  tested "takeWhile" S.takeWhile; tested "dropWhile" S.dropWhile; tested "span" S.span; tested "break" S.break
  tested "any" S.any; tested "all" S.all; tested "filter" S.filter; tested "partition" S.partition; tested "find" S.find
  two "append" (<>); two "compare" (\a b -> (compare a b, compare b a, a == b)); two "zip" S.zip; two "zipWith" (S.zipWith mix)
  two "isPrefixOf" S.isPrefixOf; two "isSuffixOf" S.isSuffixOf; two "stripPrefix" S.stripPrefix
  two "stripSuffix" S.stripSuffix; two "intercalate" (\a -> S.intercalate a . S.words)
#if TEXT || !LAZY
  one "scanl1" (S.scanl1 mix); one "scanr" (S.scanr mix 'x'); one "scanr1" (S.scanr1 mix); one "strip" S.strip
  tested "takeWhileEnd" S.takeWhileEnd; tested "dropWhileEnd" S.dropWhileEnd; two "isInfixOf" S.isInfixOf
  on2 numbers [2, 3, 9] "unfoldrN" (\n -> S.unfoldrN n countdown)
#endif
#if TEXT
  one "strips" (\s -> (S.stripStart s, S.stripEnd s)); tested "dropAround" S.dropAround; tested "split" S.split
  counted "takeEnd" S.takeEnd; counted "dropEnd" S.dropEnd; counted "chunksOf" S.chunksOf
  counted "compareLength" (flip S.compareLength); counted "replicate" (\n -> S.replicate n . S.take 2)
  counted "justify" (\n s -> [f (min n 9) '\233' (S.take 4 s) | f <- [S.justifyLeft, S.justifyRight, S.center]])
  two "splitOn" S.splitOn; two "breakOn" S.breakOn; two "breakOnEnd" S.breakOnEnd; two "count" S.count
  two "breakOnAll" (\a -> take 3 . S.breakOnAll a); two "replace" (\a -> S.replace a (make "<>"))
  two "commonPrefixes" S.commonPrefixes; row "surrogate" [S.pack "a\55296"]
  let cased = map make ["hello wORLD o'neil 1st a-b \8560 a\8544", "\223x \454 \329 \64257 \304\305\931\962\383 \1415", "\8064 \8114 \8115 \8119 \8124 \7838 \912"]
  on cased "case" (\s -> [f s | f <- [S.toUpper, S.toLower, S.toTitle, S.toCaseFold]])
#else
  one "split" (S.split ' '); tested "splitWith" S.splitWith; tested "findIndex" S.findIndex; tested "findIndices" S.findIndices
  one "elemIndex" (S.elemIndex '\353'); one "elemIndices" (S.elemIndices 'b'); one "count" (S.count 'a'); one "copy" S.copy
  one "ends" (\s -> (Bytes.elemIndexEnd 97 s, Bytes.findIndexEnd (> 127) s)); one "unzip" (\s -> Bytes.unzip (Bytes.zip s (S.drop 1 s)))
  on numbers "replicate" (`S.replicate` '\353')
  let numerals = map make ["", "-", "+3x", "-0012 ", "12345", "1 2", "--1", "9223372036854775808", '-' : concat (replicate 9 "1234567")]
  on numerals "readInt" S.readInt; on numerals "readInteger" S.readInteger
#endif
#if !TEXT && !LAZY
  one "sort" S.sort; one "foldr'" (S.foldr' (:) ""); one "foldr1'" (S.foldr1' mix); one "dropSpace" S.dropSpace
  tested "spanEnd" S.spanEnd; tested "breakEnd" S.breakEnd; two "breakSubstring" S.breakSubstring
  two "findSubstrings" S.findSubstrings; one "breakByte" (Bytes.breakByte 98)
#endif
#if TEXT && !LAZY
  tested "findIndex" S.findIndex
#endif
#if LAZY
  one "cycle" (S.take 9 . S.cycle); one "toStrict" S.toStrict
  let endless = [S.repeat 'a', S.iterate succ 'a', S.pack (cycle "ab \n"), S.cycle (make "a\nb "), make "ab \ncd" <> undefined]
  on (take 4 endless) "lazily" (\s -> (S.take 3 (S.map succ s), S.head (S.filter (> ' ') s)))
  on (drop 2 endless) "first" (\s -> (head (S.lines s), head (S.words s)))
  on endless "prefix" (\s -> (make "ab" `S.isPrefixOf` s, s < make "b", S.index s 2, S.take 1 (fst (S.span isAlpha s))))
#endif
