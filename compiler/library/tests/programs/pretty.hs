import Control.Monad
import Control.Monad.Trans.State
import Prelude hiding ((<>))
import Probe
import Text.PrettyPrint

below :: Int -> State [Int] Int
below n = state (\numbers -> (head numbers `mod` n, tail numbers))

document :: Int -> State [Int] Doc
document 0 = below 8 >>= \n -> return (if n == 0 then empty else text (take (n - 1) (drop n ['a' ..])))
document depth = do
  parts <- below 4 >>= \n -> replicateM (n + 1) (below 2 >>= \less -> document (max 0 (depth - 1 - less)))
  by <- below 9
  combine <- fmap ([hcat, hsep, vcat, foldr1 ($+$), sep, sep, cat, fsep, fsep, fcat] !!) (below 10)
  return (nest (max 0 (by - 3)) (combine parts))

main :: IO ()
main = do
  print (hang (text "f") 2 (parens (fsep (punctuate comma (map int [1 .. 40])))) $$ nest 1 (quotes (char 'x' <> double 1)))
  forM_ (evalState (replicateM 40 (document 4)) (randoms 3)) $ \doc -> do
    putStrLn (renderStyle style {lineLength = 24} doc)
    print (renderStyle style {mode = ZigZagMode, lineLength = 30} doc)
    print (map (\how -> length (renderStyle style {mode = how} doc)) [PageMode, LeftMode, OneLineMode])
