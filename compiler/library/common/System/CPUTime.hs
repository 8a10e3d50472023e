-- | A program must print the same on every run and every machine, so this clock measures nothing: it moves on by one
-- tick each time that it is read. A loop that waits for time to pass therefore ends, and no interval is zero.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

import Base.Effects

-- | A millisecond, in picoseconds.
cpuTimePrecision :: Integer
cpuTimePrecision = 1000000000

clock :: IORef Integer
clock = unsafePerformIO (newIORef 0)

getCPUTime :: IO Integer
getCPUTime = do
  now <- fmap (+ cpuTimePrecision) (readIORef clock)
  writeIORef clock $! now
  return now
