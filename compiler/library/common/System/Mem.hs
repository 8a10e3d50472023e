-- | The machine collects when its heap is full and at no other time, so a request to collect has no effect.
module System.Mem (performGC, performMajorGC, performMinorGC) where

performGC, performMajorGC, performMinorGC :: IO ()
performGC = return ()
performMajorGC = performGC
performMinorGC = performGC
