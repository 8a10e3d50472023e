-- The instances of base's wrapper types.
import Control.Applicative
import Control.Arrow
import Control.DeepSeq
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bits
import Data.Complex
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as F
import qualified Data.Functor.Sum as F
import Data.Graph (SCC (..))
import qualified Data.IntMap as IntMap
import Data.Ix
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord
import Data.Proxy
import qualified Data.Semigroup as S
import qualified Data.Sequence as Seq
import Data.Tree
import Probe
import Text.Read

monad :: (MonadFix m, Traversable m) => m Int -> IO ()
monad m = probe (foldr (:) [] (m >>= \x -> (x -) <$> m <* pure ()), fst (traverse (\x -> ([x], x)) m), foldMap (take 2) (mfix (\xs -> (: xs) <$> m)))

zipped :: (MonadZip m, Foldable m) => m Int -> IO ()
zipped m = probe (foldr (:) [] (mzipWith (-) m (fmap (* 3) m)), foldr (:) [] (fst (munzip (mzip m m))))

whole :: (Integral a, FiniteBits a, Ix a, Show a) => a -> IO ()
whole x = probe (x `divMod` 4, [x, x + 2 .. 12], toRational x, shiftL x 2 .|. 1, countLeadingZeros x, range (x, 9), index (2, 9) x)

floating :: (RealFloat a, Show a) => a -> IO ()
floating x = probe (x / 2, sqrt (x * x), properFraction x, decodeFloat x, isNaN x, realToFrac x :: Double)

lifted :: (Ord1 f, Show1 f, Read1 f) => f Int -> f Int -> IO ()
lifted a b = do
  probe (eq1 a a, eq1 a b, compare1 a b, compare1 b a, showsPrec1 11 a "", showsPrec1 0 b "", liftShowList showsPrec showList [a, b] "")
  probe [eq1 b x | parser <- [readsPrec1 11, readPrec_to_S readPrec1 0], (x, "") <- parser (showsPrec1 11 b "")]
  probe [liftEq eq1 [a, b] xs | (xs, "") <- liftReadList readsPrec readList (liftShowList showsPrec showList [a, b] "")]

lifted2 :: (Ord2 f, Show2 f, Read2 f) => f Int Char -> f Int Char -> IO ()
lifted2 a b = probe (eq2 a b, compare2 a b, showsPrec2 11 a "", [eq2 b x | parser <- [readsPrec2 0, readPrec_to_S readPrec2 0], (x, "") <- parser (showsPrec2 0 b "")])

data Shape a = One a | Two a a deriving (Show)

instance Read1 Shape where
  liftReadPrec one _ = readData (readUnaryWith one "One" One <|> readBinaryWith one one "Two" Two)
  liftReadListPrec = liftReadListPrecDefault
  liftReadList = liftReadListDefault

data Both a b = Both a b deriving (Show)

instance Read2 Both where
  liftReadPrec2 a _ b _ = readData (readBinaryWith a b "Both" Both)
  liftReadListPrec2 = liftReadListPrec2Default
  liftReadList2 = liftReadList2Default

main :: IO ()
main = do
  monad (First (Just 1)) >> monad (Last (Just 1)) >> monad (Dual 1) >> monad (Sum 1) >> monad (Product 1) >> monad (Down 1) >> monad (Alt [1, 2])
  monad (Ap [1, 2]) >> monad (S.Min 1) >> monad (S.Max 1) >> monad (S.First 1) >> monad (S.Last 1) >> monad (1 :| [2]) >> monad (F.Pair [1, 2] (Just 3))
  monad (Node 1 [pure 2, pure 3])
  zipped [1, 2] >> zipped (1 :| [2]) >> zipped (Just 1) >> zipped (Identity 1) >> zipped (Sum 1) >> zipped (Alt [1, 2]) >> zipped Proxy >> zipped (Node 1 [pure 2])
  whole (Identity (7 :: Int)) >> whole (Const 7 :: Const Int ())
  floating (Identity (2.5 :: Double)) >> floating (Const 2.5 :: Const Double ()) >> floating (Down (2.5 :: Double))
  probe (popCount (Down (7 :: Int)), range (Down 1, Down 3), succ (S.Min 1), [S.Max 1 .. 3], pred (S.First 'b'), Sum 2 - 5, abs (Product (-2)))
  probe (Alt [1] <|> empty, compare (Alt [1]) (Alt [2]), read (show (Ap (Just 1))) == Ap (Just 1), Ap [1, 2] * 3 - 1, minBound :: Ap Maybe Bool, fail "" :: Ap [] ())
  probe (Proxy >> Proxy <|> mzero, length Proxy, sequence (Proxy :: Proxy [Int]), mempty <> Proxy, range (Proxy, Proxy), fromEnum Proxy)
  probe (S.option 0 succ (S.Option (Just 1) >>= pure), traverse Just (empty <|> S.Option (Just [1]) <> mempty), range ((0, 0, 1, 0, 0, 0, 'a'), (1, 0, 1, 0, 0, 1, 'b')))
  probe (sum (S.Arg 'a' 2), traverse Just (S.Arg 'a' 2), unwrapMonad (WrapMonad [1] <|> empty))
  probe (runKleisli (Kleisli (\x -> [x, 2]) >>= \y -> (+ y) <$> Kleisli pure <|> pure 0) 5, leftApp succ (Left 1 :: Either Int ()), leftApp not (Right 1))
  probe (case ArrowMonad (Kleisli (const [1, 2])) >>= \x -> pure (+ x) <*> (pure 1 <|> empty) of ArrowMonad (Kleisli f) -> f ())

  lifted [1] [1, -2] >> lifted Nothing (Just (-1)) >> lifted (1 :| []) (-1 :| [2]) >> lifted ('a', 1) ('a', -2) >> lifted (Left 'a') (Right 1)
  lifted (Identity 1) (Identity 2) >> lifted (Const 'a') (Const 'b') >> lifted Proxy Proxy >> lifted (Down 1) (Down 2)
  lifted (Compose [Just 1]) (Compose [Nothing]) >> lifted (F.InL [1]) (F.InR (Just 1)) >> lifted (F.Pair [1] (Just 1)) (F.Pair [1] Nothing)
  lifted (Map.singleton 'a' 1) (Map.fromList [('b', -1)]) >> lifted mempty (IntMap.singleton 1 2) >> lifted mempty (Seq.singleton 1) >> lifted (pure 1) (Node 1 [pure 2])
  probe (eq2 (Map.singleton 1 2) mempty, compare2 (Map.singleton 1 2) mempty, showsPrec2 11 (Map.singleton 'a' 2) "", readsPrec1 0 "CyclicSCC [1]" :: [(SCC Int, String)])
  probe (mfix (\_ -> 1 :+ 2), mzip (1 :+ 2) (3 :+ 4))
  lifted2 (1, 'a') (1, 'b') >> lifted2 (Left 1) (Right 'a') >> lifted2 (Const 1) (Const (-2))
  probe (Compose [Just 1] <|> empty, compare (F.InL [1]) (F.InR [1]), sum (F.InR [1, 2] :: F.Sum [] [] Int), read "Pair [1] (Just 2)" == F.Pair [1] (Just 2))
  probe (readsPrec1 0 "(Two 1 (-2)) x" :: [(Shape Int, String)], readsPrec1 11 "One 1" :: [(Shape Int, String)], liftReadList readsPrec readList "[One 1]" :: [([Shape Int], String)])
  probe (readsData (readsUnary "U" id <> readsUnary1 "V" head <> readsBinary1 "W" (\[a] (Just b) -> a + b)) 0 "W [1] (Just 2)" :: [(Int, String)])
  probe (liftReadList2 readsPrec readList readsPrec readList "[Both 1 'a', (Both 2 'b')]" :: [([Both Int Char], String)])
  probe (showsUnary "U" 11 1 "", showsUnary1 "V" 0 [1] "", showsBinary1 "W" 0 [1] (Just 2) "")

  let deep = [error "deep"] :: [Int]
  mapM_ probe [rnf (Down deep), rnf (ZipList deep), rnf (S.Arg deep ()), rnf (Const deep), rnf (S.Max deep), rnf (First (Just deep)), rnf Proxy, rnf1 (Just deep), rnf2 ((), deep), liftRnf rwhnf [deep]]
