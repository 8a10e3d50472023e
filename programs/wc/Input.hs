{-# LANGUAGE CPP #-}

-- | Standard input, read through C's getchar, so that no implementation gains by its own buffering.
module Input (input) where

#ifdef __THUNKBENCH__

-- | The ghc back end's runtime calls getchar for this.
input :: IO String
input = getContents

#else

import Data.Char (chr)
import Foreign.C.Types (CInt (..))
import System.IO.Unsafe (unsafeInterleaveIO)

foreign import ccall unsafe "getchar" getchar :: IO CInt

input :: IO String
input = unsafeInterleaveIO $ do
  code <- getchar
  if code < 0 then return [] else (chr (fromIntegral code) :) <$> input

#endif
