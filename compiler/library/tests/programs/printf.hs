import Control.Monad
import Data.Int
import Probe
import System.IO
import Text.Printf

whole :: String -> IO ()
whole text = attempt (length text `seq` putStrLn text)

main :: IO ()
main = do
  forM_ ["%g", "%.2g", "%G", "%v", "%e", "%.0e", "%#.0f", "%f", "%010.2f", "%+ 8.1f", "%-08.1f|", "%s", "%hf"] $ \format ->
    whole (unwords (map (printf format) [0, 0.05, 0.25, -12.345, 1234567.891, 1e21, 1 / 0 :: Double]))
  forM_ ["%d", "%05.3d", "%.0d", "%#x", "%#o", "%#b", "%#08X", "%u", "%c", "%hhx", "%lx", "% d", "%+d", "%-05d|", "%.2c"] $ \format -> do
    whole (unwords [printf format (0 :: Int), printf format (65 :: Int), printf format 'a'])
    whole (unwords [printf format (-3 :: Int), printf format (-3 :: Int8)])
    whole (printf format (-3 :: Integer))
  mapM_ whole
    [ printf "%05s|%-4s|%.1s|%v%%" "ab" "ab" "ab" "ab", printf "%d" "ab", printf "%d", printf "a" 'x', printf "%" 'x'
    , printf "%*d|%.*f|%.f" (-4 :: Int) (1 :: Int) (1 :: Int) (1.25 :: Float) (1.5 :: Double), printf "%z" 'a' ]
  printf "%s has %d\n" "IO" (2 :: Int)
  hPrintf stdout "%c\n" 'h'
