first :: Monad m => m [a] -> m a
first m = do { (x : _) <- m; return x } -- wrong
main = return ()
