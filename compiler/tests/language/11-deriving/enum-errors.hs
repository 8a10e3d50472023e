import Control.Exception
data T = A | B deriving (Show, Enum)
attempt value = try (evaluate value) >>= putStrLn . either (\(ErrorCall _) -> "error") show
main = mapM_ attempt [succ A, succ B, pred A, toEnum 2, toEnum (-1)]
