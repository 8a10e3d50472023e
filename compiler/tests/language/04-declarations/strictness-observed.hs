import Control.Exception
data S = S { strict :: {-# UNPACK #-} !Int, lazy :: Int }
data F a = F !a
newtype N = N Int
data D = D Int
defined value = either (\(ErrorCall _) -> False) (const True) <$> try (evaluate value) >>= print
main = do
  defined (S undefined 1)
  defined (S 1 undefined)
  defined (S undefined)
  defined (S 1 2) { strict = undefined }
  defined (head (map F [undefined :: Int -> Int]))
  defined (F (const undefined))
  defined (N undefined)
  defined (D undefined)
  defined (case undefined of N _ -> ())
  defined (case undefined of D _ -> ())
  defined (F (Just undefined))
