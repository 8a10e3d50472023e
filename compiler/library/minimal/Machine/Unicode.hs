{-# LANGUAGE NoImplicitPrelude #-}

-- | This profile has no room for Unicode's tables, so it classifies ASCII alone.
module Machine.Unicode (categoryNumber, upperCase, lowerCase, titleCase) where

import Base.Types
import Machine.Failure

categoryNumber :: Char -> Int
categoryNumber = beyondAscii

upperCase, lowerCase, titleCase :: Char -> Char
upperCase = beyondAscii
lowerCase = beyondAscii
titleCase = beyondAscii

beyondAscii :: Char -> a
beyondAscii _ = error "classifying this character needs Unicode's tables, which the profile large has"
