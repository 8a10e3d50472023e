{-# LANGUAGE Haskell2010, ImplicitPrelude, NoOverloadedStrings #-}
-- The module that Cabal writes for each package. Its names in capitals are filled in.
module PATHS_MODULE
  ( version, getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir, getDataFileName
  ) where

import Data.Version (Version, makeVersion)

version :: Version
version = makeVersion [PACKAGE_VERSION]

getBinDir, getLibDir, getDynLibDir, getDataDir, getLibexecDir, getSysconfDir :: IO FilePath
getBinDir = getDataDir
getLibDir = getDataDir
getDynLibDir = getDataDir
getDataDir = return DATA_FOLDER
getLibexecDir = getDataDir
getSysconfDir = getDataDir

getDataFileName :: FilePath -> IO FilePath
getDataFileName name = fmap (++ '/' : name) getDataDir
