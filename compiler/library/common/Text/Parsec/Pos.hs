module Text.Parsec.Pos
  ( SourceName, Line, Column, SourcePos, sourceName, sourceLine, sourceColumn, newPos, initialPos
  , incSourceLine, incSourceColumn, setSourceName, setSourceLine, setSourceColumn, updatePosChar, updatePosString
  ) where

import Data.Foldable (foldl')

type SourceName = String

type Line = Int

type Column = Int

data SourcePos = SourcePos SourceName !Line !Column deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) = file ++ "(line " ++ show line ++ ", column " ++ show column ++ ")"
    where
      file = if null name then "" else '"' : name ++ "\" "

newPos :: SourceName -> Line -> Column -> SourcePos
newPos = SourcePos

initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

sourceName :: SourcePos -> SourceName
sourceName (SourcePos name _ _) = name

sourceLine, sourceColumn :: SourcePos -> Int
sourceLine (SourcePos _ line _) = line
sourceColumn (SourcePos _ _ column) = column

setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName (SourcePos _ line column) name = SourcePos name line column

setSourceLine, setSourceColumn, incSourceLine, incSourceColumn :: SourcePos -> Int -> SourcePos
setSourceLine (SourcePos name _ column) line = SourcePos name line column
setSourceColumn (SourcePos name line _) = SourcePos name line
incSourceLine place n = setSourceLine place (sourceLine place + n)
incSourceColumn place n = setSourceColumn place (sourceColumn place + n)

updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar (SourcePos name line column) c
  | c == '\n' = SourcePos name (line + 1) 1
  | c == '\t' = SourcePos name line (column + 8 - (column - 1) `mod` 8)
  | otherwise = SourcePos name line (column + 1)

updatePosString :: SourcePos -> String -> SourcePos
updatePosString = foldl' updatePosChar
