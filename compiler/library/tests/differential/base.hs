-- The smaller modules of base.
import Control.Monad
import Control.Monad.ST (runST)
import qualified Control.Monad.ST.Lazy as Lazy
import Data.Bifoldable
import Data.Bitraversable
import Data.Dynamic
import Data.Fixed
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.List (sortBy)
import qualified Data.STRef as Strict
import Data.STRef.Lazy
import Data.Unique
import Data.Version
import GHC.Conc (numCapabilities, par, pseq)
import GHC.Float
import Probe
import System.CPUTime
import System.Console.GetOpt
import System.Mem
import Text.ParserCombinators.ReadP (readP_to_S)
import Text.Show.Functions ()
import Unsafe.Coerce

data Sixty

instance HasResolution Sixty where
  resolution _ = 60

fixed :: HasResolution r => Fixed r -> IO ()
fixed x = do
  probe (x, Just (negate x), x * x, negate x / 7, signum x, showFixed True x, showFixed True (x - x), toRational x, resolution x, [x .. succ x])
  probe (properFraction (negate x), round x, fromEnum x, map (`asTypeOf` x) (read "[1, -2.34567, 0x1E]"), read "1e-1" `asTypeOf` x)

options :: [OptDescr String]
options =
  [ Option "v?" ["verbose"] (NoArg "verbose") "chatty\nand more", Option "V" ["version", "ver"] (NoArg "version") ""
  , Option "o" ["output"] (OptArg show "FILE") "where to", Option "Ld" [] (ReqArg id "DIR") "a folder", Option "d" ["depth"] (ReqArg id "N") "how deep" ]

main :: IO ()
main = do
  fixed (3.14159 :: Centi) >> fixed (2.5 :: Uni) >> fixed (0.05 :: Pico) >> fixed (1.26 :: Fixed Sixty)
  probe (MkFixed 1 :: Deci, 1 :: Milli, 1 :: Micro, 1 :: Nano, div' 7.5 (-2), mod' (-7.5) 2, divMod' 7.25 0.5)
  let version = makeVersion [1, 20]
  probe (version, showVersion version {versionTags = ["a", "b"]}, readP_to_S parseVersion "1.2-x", version < Version [1, 21] [], Version [] ["a", "b"] == Version [] ["b", "a"])
  let (number, function) = (toDyn (1 :: Int), toDyn (show :: Int -> String))
  probe (number, fromDyn number 'x', fromDynamic (dynApp function number) :: Maybe String, dynApply number number, dynTypeRep function, dynApp number number)
  [a, b] <- replicateM 2 newUnique
  probe (a == b, a < b, hashUnique a == hashUnique b, not, unsafeCoerce (Const 'a') :: Char)
  probe (error "spark" `par` 1, numCapabilities, error "first" `pseq` 2)
  (before, after) <- liftM2 (,) getCPUTime (performGC >> performMinorGC >> performMajorGC >> getCPUTime)
  probe (before <= after, cpuTimePrecision > 0)
  probe (float2Double 0.1, double2Float 0.1, int2Double 3, int2Float 16777217, double2Int (-2.7), float2Int 2.7)
  probe (castDoubleToWord64 (-1.5), castWord64ToDouble 4611686018427387905, castFloatToWord32 1.5, castWord32ToFloat 3217031168)

  probe (take 4 (Lazy.runST (newSTRef 1 >>= \r -> let go = modifySTRef r (* 2) >> liftM2 (:) (readSTRef r) go in go)))
  probe (Lazy.runST (newSTRef 1 >>= \r -> error "unneeded" >> writeSTRef r 2 >> return 3), take 2 (Lazy.runST (Lazy.fixST (return . (1 :)))))
  probe (runST (Strict.newSTRef 1 >>= \r -> Lazy.lazyToStrictST (Lazy.strictToLazyST (Strict.writeSTRef r 2)) >> Strict.readSTRef r))
  Lazy.stToIO (replicateM 2 (newSTRef 1) >>= \[r, s] -> writeSTRef r 2 >> mapM readSTRef [r, s]) >>= print

  let (pair, note) = ((3, 4) :: (Int, Int), \x -> ([x], x))
  probe (bifold ("a", "b"), bifoldMap show show pair, bifoldr (-) (*) 2 pair, bifoldl (-) (*) 2 pair, bifoldr' (-) (*) 2 pair, bifoldl' (-) (*) 2 pair)
  probe (bifoldr1 (-) pair, bifoldl1 (-) pair, bifoldrM (\x s -> note (x - s)) (\x s -> note (x * s)) 2 pair, bifoldlM (\s x -> note (x - s)) (\s x -> note (x * s)) 2 pair)
  probe (bitraverse_ note note pair, bimapM_ note note pair, bifor_ pair note note, biforM_ pair note note, bisequence_ ("a", "bc"), bisequenceA_ ("a", "b"))
  probe (biasum ("a", "b"), bimsum (Nothing, Just 1), biList ((), 1, 2), binull (Left 1), bilength (Const 1), bielem 3 pair, binotElem 3 pair, biconcat ("a", "b"))
  probe (bimaximum pair, biminimum pair, bimaximumBy (\_ _ -> EQ) pair, biminimumBy (\_ _ -> EQ) pair, bisum pair, biproduct pair, biconcatMap show show pair)
  probe (biand (True, False), bior (True, False), biany even odd pair, biall odd even pair, bifind even pair)
  probe (bitraverse note note pair, bimapM note note (Left 1), bifor pair note note, biforM pair note note, bisequence ("ab", "c"), bisequenceA ("a", "b"))
  probe (bimapAccumL (\s x -> (s + x, s)) (\s x -> (s * x, s)) 1 pair, bimapAccumR (\s x -> (s + x, s)) (\s x -> (s * x, s)) 1 pair, bimapDefault succ pred pair, bifoldMapDefault show show pair)
  probe (getPredicate (length >$< Predicate even <> mempty) "ab", sortBy (getComparison (contramap negate defaultComparison <> mempty)) [1, 3, 2], getOp (Op show >$$< succ) 1)
  probe (getEquivalence (comparisonEquivalence defaultComparison <> defaultEquivalence) 1 1, getPredicate (1 >$ Predicate odd $< ()) (), getConst (phantom (Const 1)))

  putStr (usageInfo "Usage:" options)
  forM_ [Permute, RequireOrder, ReturnInOrder ('#' :)] $ \order ->
    forM_ ["-v a -V", "-vVofile -o x", "--ver --vers --ve --verb=1", "--output=f --out g", "-Lx -vL y -L", "-d 1", "--depth=3 --depth 4 --depth", "-xv --no=1 - -- -v b"] $ \line ->
      probe (getOpt order options (words line), getOpt' (fmap reverse order) (map (fmap reverse) options) (words line))
