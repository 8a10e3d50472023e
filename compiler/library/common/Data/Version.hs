module Data.Version (Version (..), showVersion, parseVersion, makeVersion) where

import Base.NFData
import Data.Char
import Data.List (intercalate, sort)
import Text.ParserCombinators.ReadP

data Version = Version {versionBranch :: [Int], versionTags :: [String]} deriving (Read, Show)

instance Eq Version where
  Version branch tags == Version branch' tags' = branch == branch' && sort tags == sort tags'

instance Ord Version where
  compare one other = compare (versionBranch one) (versionBranch other)

instance NFData Version where
  rnf (Version branch tags) = foldr seq (foldr seq () (concat tags)) branch

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "." (map show branch) ++ concatMap ('-' :) tags

parseVersion :: ReadP Version
parseVersion = Version <$> sepBy1 (read <$> munch1 isDigit) (char '.') <*> many (char '-' >> munch1 isAlphaNum)
