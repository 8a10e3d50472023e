{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DeriveGeneric, FlexibleContexts, GADTs, LambdaCase #-}
{-# LANGUAGE OverloadedStrings, ScopedTypeVariables, TypeApplications, TypeFamilies, TypeOperators #-}

-- | Typed queries over a table of sales, which is written and read as CSV by generic code.
module Main (main) where

import Control.Monad.Except
import Control.Monad.State.Strict
import Data.Bifunctor (bimap)
import Data.Foldable (foldl', for_)
import qualified Data.Map.Merge.Strict as Merge
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set
import Data.Text (Text)
import qualified Data.Text as Text
import qualified Data.Text.IO as Text
import qualified Data.Text.Read as Text
import GHC.Generics
import System.Environment (getArgs)

type Decoder = StateT [Text] (Either Text)

class Row a where
  encode :: a -> [Text]
  decode :: Decoder a
  default encode :: (Generic a, Fields (Rep a)) => a -> [Text]
  encode = encodeFields . from
  default decode :: (Generic a, Fields (Rep a)) => Decoder a
  decode = to <$> decodeFields

class Fields f where
  encodeFields :: f p -> [Text]
  decodeFields :: Decoder (f p)

instance (Fields f, Fields g) => Fields (f :*: g) where
  encodeFields (a :*: b) = encodeFields a ++ encodeFields b
  decodeFields = (:*:) <$> decodeFields <*> decodeFields

instance Fields f => Fields (M1 i meta f) where
  encodeFields = encodeFields . unM1
  decodeFields = M1 <$> decodeFields

instance Row a => Fields (K1 i a) where
  encodeFields = encode . unK1
  decodeFields = K1 <$> decode

instance Row Text where
  encode = pure
  decode = get >>= \case
    [] -> throwError "too few fields"
    field : rest -> field <$ put rest

instance Row Int where
  encode = pure . Text.pack . show
  decode = decode @Text >>= \field -> case Text.decimal field of
    Right (n, "") -> pure n
    _ -> throwError ("not a number: " <> field)

instance (Row a, Row b) => Row (a, b)

data Date = Date {year, month :: !Int}
  deriving (Eq, Ord, Generic, Row)

data Sale = Sale {date :: !Date, town, item :: !Text, quantity, price :: !Int}
  deriving (Generic, Row)

-- | What can be computed from one sale.
data Column a where
  Field :: (Sale -> a) -> Column a
  Constant :: a -> Column a
  Times :: Column Int -> Column Int -> Column Int
  AtLeast :: Ord a => Column a -> Column a -> Column Bool
  StartsWith :: Text -> Column Text -> Column Bool
  Both :: Column a -> Column b -> Column (a, b)

value :: Column a -> Sale -> a
value column sale = case column of
  Field f -> f sale
  Constant x -> x
  Times a b -> value a sale * value b sale
  AtLeast a b -> value a sale >= value b sale
  StartsWith prefix a -> prefix `Text.isPrefixOf` value a sale
  Both a b -> (value a sale, value b sale)

-- | A way to sum up many sales, in one pass.
class Summary s where
  type Partial s
  type Answer s
  begin :: s -> Partial s
  include :: s -> Partial s -> Sale -> Partial s
  finish :: s -> Partial s -> Answer s

newtype Total = Total (Column Int)

newtype Distinct a = Distinct (Column a)

data Where s = Where (Column Bool) s

data By k s = By (Column k) s

data a :& b = a :& b

instance Summary Total where
  type Partial Total = Int
  type Answer Total = Int
  begin _ = 0
  include (Total column) total sale = total + value column sale
  finish _ = id

instance Ord a => Summary (Distinct a) where
  type Partial (Distinct a) = Set.Set a
  type Answer (Distinct a) = Int
  begin _ = Set.empty
  include (Distinct column) seen sale = Set.insert (value column sale) seen
  finish _ = Set.size

instance Summary s => Summary (Where s) where
  type Partial (Where s) = Partial s
  type Answer (Where s) = Answer s
  begin (Where _ inner) = begin inner
  include (Where test inner) partial sale = if value test sale then include inner partial sale else partial
  finish (Where _ inner) = finish inner

instance (Ord k, Summary s) => Summary (By k s) where
  type Partial (By k s) = Map k (Partial s)
  type Answer (By k s) = Map k (Answer s)
  begin _ = Map.empty
  include (By key inner) groups sale =
    Map.alter (\old -> Just (include inner (maybe (begin inner) id old) sale)) (value key sale) groups
  finish (By _ inner) = Map.map (finish inner)

instance (Summary a, Summary b) => Summary (a :& b) where
  type Partial (a :& b) = (Partial a, Partial b)
  type Answer (a :& b) = (Answer a, Answer b)
  begin (a :& b) = (begin a, begin b)
  include (a :& b) (x, y) sale = ((,) $! include a x sale) $! include b y sale
  finish (a :& b) = bimap (finish a) (finish b)

summarise :: Summary s => s -> [Sale] -> Answer s
summarise summary = finish summary . foldl' (include summary) (begin summary)

-- | The text of n sales. Every 97th line is cut short, and every 89th has a letter in a number.
csv :: Int -> Text
csv n = Text.unlines (zipWith damage [1 .. n] (map (line . sale) (iterate next 1)))
  where
    next s = (s * 1103515245 + 12345) `mod` 2147483648 :: Int
    sale s =
      let pick :: Int -> [a] -> a
          pick shift options = options !! (s `div` shift `mod` length options)
       in Sale
            { date = Date {year = pick 65536 [2007, 2008], month = pick 131072 [1 .. 12]}
            , town = pick 256 ["York", "Freiburg", "Budapest", "Hatfield", "Nijmegen"]
            , item = pick 4096 ["tea", "teapot", "toast", "marmalade", "kettle", "egg", "egg cup"]
            , quantity = 1 + s `div` 2097152 `mod` 9
            , price = 50 + s `div` 64 `mod` 950 }
    damage i text
      | i `mod` 97 == 0 = Text.take 7 text
      | i `mod` 89 == 0 = Text.cons 'x' text
      | otherwise = text

line :: Row a => a -> Text
line = Text.intercalate "," . encode

table :: (Row k, Row a) => Text -> Map k a -> IO ()
table title rows = Text.putStrLn title >> for_ (Map.toList rows) (Text.putStrLn . ("  " <>) . line)

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  let decoded = map (evalStateT decode . Text.splitOn ",") (Text.lines (csv n))
      sales = [sale | Right sale <- decoded]
      takings = Total (Field quantity `Times` Field price)
      inYear y = summarise (Where (Field ((== y) . year . date)) (By (Field item) takings)) sales
      growth = Merge.merge (Merge.mapMissing (const negate)) Merge.preserveMissing (Merge.zipWithMatched (const subtract))
      lateTea = Where (Field date `AtLeast` Constant (Date 2008 10)) . Where (StartsWith "tea" (Field item))
  table "refused lines" (Map.fromListWith (+) [(why, 1 :: Int) | Left why <- decoded])
  table "takings and prices, by town" (summarise (By (Field town) (takings :& Distinct (Field price))) sales)
  table "growth, by item" (growth (inYear 2007) (inYear 2008))
  table "tea things in the last quarter" (summarise (lateTea (By (Both (Field date) (Field item)) (Total (Field quantity)))) sales)
