import Control.Exception
defined value = either (\(ErrorCall _) -> False) (const True) <$> try (evaluate (value `seq` ())) >>= print
twice f x = f (f x)
main = do
  defined (undefined :: Int -> Int)
  defined (\x -> undefined x)
  defined (twice undefined)
  defined (undefined :: IO ())
  defined (Just undefined)
