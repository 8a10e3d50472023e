module Debug.Trace (trace, traceId, traceShow, traceShowId, traceIO, traceM, traceShowM, traceStack) where

import Base.Effects
import Base.IO

traceIO :: String -> IO ()
traceIO message = foldr seq (hPutStrLn stderr message) message

trace :: String -> a -> a
trace message x = unsafePerformIO (traceIO message >> return x)

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show

-- | Like GHC without profiling, it has no stack to show.
traceStack :: String -> a -> a
traceStack = trace
