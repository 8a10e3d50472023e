-- | Where the paths to two keys of a Patricia tree part, found without operations on bits.
module Machine.Fork (fork) where

-- | For two keys, the lesser first: the `middle` and the `reach` of the least node that spans both.
fork :: Int -> Int -> (Int -> Int -> a) -> a
fork low high node = descend 0 maxBound [8192, 4096, 2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4, 2, 1]
  where
    descend middle reach (step : finer)
      | high < middle = descend (middle - step) (reach - step) finer
      | middle <= low = descend (middle + step) (reach - step) finer
    descend middle reach _ = node middle reach
