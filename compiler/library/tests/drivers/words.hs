-- Answers each Word with what `fromIntegral` makes of it. The floating-point numbers are given exactly.
import Data.Int
import Data.Word

answer :: Word -> String
answer w = unwords (map show
  [ fromIntegral w, toInteger (fromIntegral w :: Int), toInteger (fromIntegral w :: Int16)
  , toInteger (fromIntegral w :: Word64), truncate (fromIntegral w :: Double), truncate (fromIntegral w :: Float) ])

main :: IO ()
main = interact (unlines . map (answer . read) . lines)
