module Control.Parallel (par, pseq) where

import GHC.Conc
