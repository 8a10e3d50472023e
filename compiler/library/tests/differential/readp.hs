import Control.Monad
import Data.Char
import Probe
import Text.ParserCombinators.ReadP
import qualified Text.ParserCombinators.ReadPrec as Prec

-- | A parser made of the combinators that these numbers choose.
parser :: Int -> [Int] -> ReadP String
parser depth (r : rs)
  | depth == 0 = [string "a", string "ab", pure <$> char 'b', munch1 (== 'a'), pure <$> get, pure <$> satisfy isPunctuation, munch1 isAlpha] !! (r `mod` 7)
  | otherwise = choices !! (r `mod` length choices)
  where
    (p, q) = (parser (depth - 1) rs, parser (depth - 1) (drop 20 rs))
    (item, mark) = (parser 0 (drop 40 rs), parser 0 (drop 41 rs))
    bracket = mark >> return (\a b -> "(" ++ a ++ b ++ ")")
    choices =
      [ p +++ q, p <++ q, liftM2 (++) p q, choice [p, pfail, q], between p q item, option "-" p, p <* optional q, p <* eof, skipSpaces >> p
      , liftM2 (++) (take 1 <$> look) p, p <* skipMany item, skipMany1 item >> p, liftM2 (++) p (munch (== 'b')), show <$> gather p
      , chainl item bracket "-", chainr item bracket "-", chainl1 p bracket, chainr1 p bracket ]
        ++ map (fmap show) [many item, many1 item, count 2 p, sepBy p mark, sepBy1 p mark, endBy p mark, endBy1 p mark, manyTill item p]

main :: IO ()
main = do
  forM_ [1 .. 300] $ \seed -> probe (map (readP_to_S (parser (1 + seed `mod` 3) (drop 3 (randoms seed)))) ["", "a", "aab", "ab,ab", " ba,a,b", "abab"])
  let number = readS_to_P reads :: ReadP Int
  probe (map (readP_to_S (sepBy (number +++ (0 <$ get)) (char ',') <* eof)) ["1,2", "12,x,3", ""], readP_to_S (number <++ return 0) "7a")
  probe (readP_to_S (gather number) "1")
  probe (take 2 (map fst (readP_to_S (many get) (repeat 'a'))))
  let nested = Prec.prec 5 (Prec.step (Prec.readP_to_Prec return)) Prec.<++ Prec.reset (Prec.readS_to_Prec (\n text -> [(n, text)]))
  probe [readP_to_S (Prec.readPrec_to_P nested n) "x" | n <- [Prec.minPrec, 6]]
  probe (Prec.readPrec_to_S (Prec.choice [Prec.look, Prec.pfail, pure <$> Prec.get] Prec.+++ Prec.lift (string "ab")) 0 "abc")
