{-# LANGUAGE BangPatterns #-}
import Control.Exception
defined value = either (\(ErrorCall _) -> False) (const True) <$> try (evaluate value) >>= print
second !_ y = y
main = do
  defined (second undefined ())
  defined (second undefined)
  defined (let !x = undefined in ())
  defined (let !(_, _) = undefined in ())
  defined (let (!x, y) = (undefined, ()) in ())
  defined (let (!x, y) = (undefined, ()) in y)
  defined (case undefined of !_ -> ())
  defined (let f n | n > 0 = () where !x = undefined :: Int in f 1)
  defined (length [() | !x <- [1, undefined]])
