-- Input and output of bytes and text, mixed on one handle.
import Control.Exception
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Char8 as B
import qualified Data.ByteString.Lazy.Char8 as L
import qualified Data.Text as T
import qualified Data.Text.IO as T
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.IO as TL
import System.IO

attempt :: Show a => IO a -> IO ()
attempt action = (action >>= print) `catch` \e -> print (e :: IOException)

main :: IO ()
main = do
  attempt B.getLine; attempt T.getLine; attempt (B.hGet stdin 1); attempt (B.hGet stdin 4); attempt (B.hGet stdin 0); attempt (B.hGet stdin (-1))
  attempt TL.getLine; attempt (L.lines <$> L.getContents)
  attempt B.getContents; attempt (B.hGet stdout 1)
  B.putStrLn (B.pack "caf\195\169"); T.putStrLn (T.pack "\955x"); TL.hPutStrLn stdout (TL.pack "\8364"); L.putStrLn (L.pack "lazy")
  Builder.hPutBuilder stdout (Builder.stringUtf8 "\128512\n")
  B.writeFile "bytes.tmp" (B.pack ['\0' .. '\255']); L.appendFile "bytes.tmp" (L.replicate 20000 '\n')
  attempt (B.take 258 <$> B.readFile "bytes.tmp"); attempt (L.length <$> L.readFile "bytes.tmp")
  T.writeFile "text.tmp" (T.pack "\233\n"); TL.appendFile "text.tmp" (TL.replicate 3000 (TL.pack "\8364"))
  attempt (T.length <$> T.readFile "text.tmp"); attempt (TL.length <$> TL.readFile "text.tmp")
  withFile "text.tmp" ReadMode $ \h -> attempt (B.hGetLine h) >> attempt (hGetChar h)
  withBinaryFile "text.tmp" ReadMode $ \h -> attempt (B.hGet h 1) >> attempt (hGetChar h) >> attempt (T.hGetLine h)
  B.writeFile "empty.tmp" B.empty
  withFile "empty.tmp" ReadMode $ \h -> attempt (B.hGetLine h) >> attempt (T.hGetLine h) >> attempt (T.hGetContents h)
  attempt (T.readFile "bytes.tmp"); attempt (B.readFile "absent.tmp"); attempt (T.readFile "absent.tmp")
