{-# LANGUAGE MultiWayIf, BlockArguments, RecursiveDo, ParallelListComp, ImportQualifiedPost, NumericUnderscores #-}
{-# LANGUAGE BinaryLiterals, HexFloatLiterals, PostfixOperators, TypeApplications, UnicodeSyntax, LambdaCase #-}
{-# LANGUAGE ForeignFunctionInterface, NoMonomorphismRestriction, ExplicitForAll, Trustworthy #-}
import Control.Monad
import Data.IORef
import Data.List qualified as List
import Foreign.C.Types

foreign import ccall unsafe "math.h sqrt" root :: CDouble -> CDouble
foreign import ccall "pow" power :: Double -> Double -> IO Double
foreign import ccall floorf :: Float -> Float

data Ring = Ring Int (IORef Ring)

sign ∷ ∀ a. (Ord a, Num a) ⇒ a → a → String
sign a b =
  if | a < 0 -> if | b < 0 -> "both"
                   | b == 0 -> "first"
     | Just c <- Just b, c < 0 -> "second"
     | otherwise -> "neither"

(!) :: Int -> Int
(!) n = product [1 .. n]

plus = (+)

parse :: forall {t} a. (Foldable t, Read a) => t Char -> a
parse = read . foldr (:) []

main :: IO ()
main = do
  print [sign (-1) (-1), sign 1 (-1), sign 1 1]
  forM_ [1, 2] \n -> when (n > 1) do print n
  print $ List.map (\case { 0 -> 'z'; _ -> 'n' }) do [0, 1]
  rec first <- newIORef (Ring 1 second)
      second <- newIORef (Ring 2 first)
  Ring _ next <- readIORef first
  Ring n _ <- readIORef next
  print n
  ones <- mdo
    putStrLn "before"
    xs <- return (1 : ys)
    let ys = map (* 2) xs
    print (take 4 xs)
    return ys
  print (take 2 ones, [(a, b, c) | a <- [1 ..], odd a | b <- "xy", let c = succ b])
  print (1_000_000, 0b1010_1010, 0xF.8p-1, 1_0.2_5e+1, (4 !), parse @Int "3", fromIntegral @_ @Double 2, plus 1 2, plus 1.5 2)
  power 2 10 >>= \p -> print (root 16, p, floorf 2.5)
