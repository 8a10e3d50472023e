{-# LANGUAGE Strict #-}
import Control.Exception

data Pair = Pair Int ~Int

constant :: a -> Int
constant _ = 1

lazily :: a -> Int
lazily ~_ = 1

observe :: Int -> IO ()
observe ~x = try (evaluate x) >>= putStrLn . either (\(ErrorCall text) -> text) show

main :: IO ()
main = do
  observe (constant (error "argument"))
  observe (lazily (error "lazy argument"))
  observe (let x = error "let" :: Int in 1)
  observe (let ~x = error "lazy let" :: Int in 1)
  observe (let (a, b) = (error "part", 2) in b)
  observe (case error "case" of _ -> 1)
  observe (case Pair (error "field") 2 of Pair _ b -> b)
  observe (case Pair 1 (error "lazy field") of Pair a _ -> a)
