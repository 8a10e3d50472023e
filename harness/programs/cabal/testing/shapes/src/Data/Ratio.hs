module Data.Ratio (half) where

half :: String
half = "not base's"
