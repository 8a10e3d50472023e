-- May print "left" or "right", and nothing else.
import Control.Exception

main :: IO ()
main = do
  result <- try (evaluate (error "left" + error "right" :: Int))
  putStrLn (either (\(ErrorCall message) -> message) show result)
