import Control.Applicative
import Control.Arrow
import Control.DeepSeq
import Control.Monad
import Control.Monad.Fix
import Data.Bifunctor (bimap)
import Data.Foldable
import Data.Function
import Data.Functor
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Monoid
import Data.Ord
import Data.Proxy
import qualified Data.Semigroup as Semigroup
import Data.Semigroup (Arg (..), Max (..), Min (..), stimes)
import Data.Traversable
import Data.Typeable
import Probe

data Rose a = Rose a [Rose a] deriving (Show)

instance Functor Rose where
  fmap = fmapDefault

instance Foldable Rose where
  foldMap = foldMapDefault

instance Traversable Rose where
  traverse f (Rose x children) = Rose <$> f x <*> traverse (traverse f) children

main :: IO ()
main = do
  let rose = Rose 1 [Rose 2 [Rose 3 []], Rose 4 []] :: Rose Int
  probe (toList rose, foldl (-) 0 rose, foldr (-) 0 rose, foldl' (-) 0 rose, foldr' (-) 0 rose, foldr1 (-) rose, foldl1 (-) rose)
  probe (length rose, null rose, 3 `elem` rose, maximum rose, sum rose, product rose, find even rose, concatMap show rose)
  probe (mapAccumL (\s x -> (s + x, s)) 0 rose, mapAccumR (\s x -> (s + x, s)) 0 rose, fmap negate rose)
  mapM_ probe [maximum Nothing, foldr1 (+) Nothing, foldl1 (+) (Left ()), sum (Right 2), length ('a', 'b')]
  foldrM (\x total -> print x $> total + x) 0 rose >>= print
  for_ rose print

  probe (foldMap (\x -> (Sum x, Product x, Any (x > 3), All (x > 3), Dual [x])) rose, foldMap (First . Just) rose, foldMap (Last . Just) rose)
  probe (foldMap (\x -> Just (Min x, Max x, Semigroup.First x)) rose, max (Arg 1 'a') (Arg 1 'b'), min (Arg 1 'a') (Arg 1 'b'))
  probe (stimes 3 "ab", stimes 5 (Sum 2), stimes 0 (Just "a"), appEndo (stimes 10 (Endo (+ 1))) 0, (show <> const "!") 1, LT <> undefined)
  probe (Down 1, Just (Identity 2), Const 'a' :: Const Char (), ZipList [1], Proxy :: Proxy Int, Sum 1 + 2, minBound :: Down Bool)
  probe (Down 1 < Down 2, max (Down 1) (Down 2), getCompose (fmap (+ 1) (Compose [Just 1])), bimap succ pred (1, 1))

  probe (filterM (const [True, False]) "ab", replicateM 2 "ab", zipWithM (\a b -> [a, b]) "ab" "cd", sequence [Just 1, Nothing])
  probe ([(+ 1), (* 2)] <*> [1, 2], "ab" <* "cd", "ab" *> "cd", [1, 2] <**> [(+ 1), (* 10)], liftA3 (,,) "a" "b" "cd", join ["a", "b"])
  probe (optional "a", asum [Nothing, Just 1], mfilter odd (Just 2), guard False :: [()], ("a", (+ 1)) <*> ("b", 1), liftM2 (+) succ pred 5)
  probe (take 3 <$> mfix (\xs -> [1 : xs, 2 : xs]), take 2 <$> mfix (Just . (0 :)), fix (\f n -> if n == 0 then 1 else n * f (n - 1)) 5)
  probe ((succ *** pred) (1, 1), (succ &&& pred) 1, (succ ||| pred) (Right 1), left succ (Left 1 :: Either Int ()), (succ >>> show) 1)
  probe (runKleisli (Kleisli (\x -> [x, -x]) &&& arr show) 1, fst (second undefined (1, 2)), 1 & succ, (compare `on` abs) (-2) 1)
  probe (force [Just (), error "deep"] `seq` ())

  probe [typeOf 'a', typeOf "a", typeOf (Just [()]), typeOf (not, 1 :: Int), typeOf (map :: (() -> ()) -> [()] -> [()]), typeOf (Just rose)]
  probe (cast 'a' :: Maybe Int, cast "a" :: Maybe String, typeRep (Proxy :: Proxy (Either Int ())), splitTyConApp (typeOf (Just 'a')))
