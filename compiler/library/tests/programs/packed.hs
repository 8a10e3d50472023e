-- A little of each packed type, in a program that is small enough for every back end.
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy.Char8 as L
import qualified Data.Text as T
import qualified Data.Text.Encoding as T
import qualified Data.Text.IO as T

main :: IO ()
main = do
  let text = T.pack "na\239ve \8364uro, \955 and \128512\nline two"
      bytes = T.encodeUtf8 text
      -- Two buffers are made from the same constants, and must not be one.
      numbers from = Builder.toLazyByteString (foldMap (\n -> Builder.intDec n <> Builder.char7 ' ') [from .. from + 25])
  mapM_ (T.putStrLn . T.reverse) (T.lines text)
  print (T.length text, B.length bytes, T.splitOn (T.pack "an") (T.drop 6 text), T.decodeUtf8 bytes == text)
  print (compare bytes (B.pack "nb"), B.words (B.take 9 bytes), B.singleton 'a', B.singleton 'b', B.replicate 11 'x')
  print [sum [n | Just (n, _) <- map B.readInt (B.words (L.toStrict s))] | s <- [numbers 1, numbers 100]]
  let big = 3 ^ 200 :: Integer
  print (big `divMod` (7 ^ 40), big `mod` 1000003, gcd big (6 ^ 90 + 3 ^ 70), 2 ^ 128 - big `div` 3 ^ 130)
