{-# LANGUAGE CPP #-}
module Shapes (area, about) where

import Data.Ratio (half)
import Data.Version (showVersion)
import Internal (name)
import Paths_shapes (getDataFileName, version)
import Units (unit)

area :: Maybe Int -> Int
area = \case
  Nothing -> 0
#if MIN_VERSION_containers(0,6,0) && !MIN_VERSION_base(4,99,0)
  Just side -> side * unit
#endif

about :: IO [String]
about = do
  greeting <- readFile =<< getDataFileName "greeting.txt"
  return [name, half, AGE, showVersion version, greeting]
