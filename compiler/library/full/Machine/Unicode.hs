{-# LANGUAGE NoImplicitPrelude #-}

-- | Unicode's tables, which are primitives on this profile.
module Machine.Unicode (categoryNumber, upperCase, lowerCase, titleCase) where

import Base.Types

foreign import prim "charCategory" categoryNumber :: Char -> Int
foreign import prim "charToUpper" upperCase :: Char -> Char
foreign import prim "charToLower" lowerCase :: Char -> Char
foreign import prim "charToTitle" titleCase :: Char -> Char
