-- Prints one number, so it runs on `ifl2007` too, whose Patricia trees find their forks without operations on bits.
import Control.Monad.State
import qualified Data.IntMap as IntMap
import qualified Data.Sequence as Seq

keys :: [Int]
keys = [5, -16383 - 1, 16383, 0, -1, 4096, 4095, -4097, 6, 100, -100, 5, 8192]

main :: IO ()
main = print (execState (mapM_ (\x -> modify (\total -> (total + total + x) `mod` 1009)) queue) 0)
  where
    table = IntMap.unionWith (+) (IntMap.fromList (zip keys [1 ..])) (IntMap.fromList [(7, 20), (-1, 30)])
    queue = Seq.drop 1 (Seq.fromList (IntMap.elems (IntMap.delete 100 table))) Seq.|> table IntMap.! 4095
