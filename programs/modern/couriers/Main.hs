{-# LANGUAGE BlockArguments, DerivingVia, LambdaCase, MultiWayIf, NamedFieldPuns, NumericUnderscores #-}
{-# LANGUAGE RecordWildCards, ViewPatterns #-}

-- | A discrete-event simulation of parcels that queue at the depots of a road network.
module Main (main) where

import Control.Monad.RWS.Strict
import Data.Foldable (foldl', for_)
import qualified Data.Graph as Graph
import Data.IntMap.Strict (IntMap, (!))
import qualified Data.IntMap.Strict as IntMap
import Data.List (sortOn)
import Data.Ord (Down (..))
import Data.Sequence (Seq (..), (|>))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import System.Environment (getArgs)

type Depot = Int

type Minutes = Int

data Network = Network
  { roads :: IntMap (IntMap Minutes)
    -- | For each destination, the next depot on the quickest way there from every depot that has one.
  , routes :: IntMap (IntMap Depot)
  }

data Parcel = Parcel {destination :: !Depot, posted :: !Minutes, hops :: !Int}

data Event = Post | Arrive Depot Parcel | Dispatch Depot

newtype Count = Count Int
  deriving (Semigroup, Monoid) via Sum Int

data Outcome = Delivered Minutes Int | Unreachable

data World = World
  { now :: !Minutes
  , seed :: !Int
  , unposted :: !Int
  , agenda :: !(IntMap (Seq Event))
  , queues :: !(IntMap (Seq Parcel))
  , longest :: !(IntMap Int)
  }

type Simulation = RWS Network (Seq Outcome) World

next :: Int -> Int
next s = (s * 1_103_515_245 + 12_345) `mod` 2_147_483_648

below :: Int -> Int -> Int
below n s = s `div` 65_536 `mod` n

-- | One-way roads, two from each depot, so that some depots cannot be reached.
network :: Int -> Network
network size = Network {..}
  where
    draws = zip (concatMap (replicate 2) [0 .. size - 1]) (iterate (next . next) 7)
    links = [(from, below size s, 5 + below 40 (next s)) | (from, s) <- draws]
    table edges = IntMap.fromListWith (IntMap.unionWith min) [(a, IntMap.singleton b t) | (a, b, t) <- edges]
    roads = table links
    incoming = table [(b, a, t) | (a, b, t) <- links]
    routes = IntMap.mapWithKey (\goal _ -> towards IntMap.empty (Set.singleton (0, goal, goal))) roads
    towards settled (Set.minView -> Just ((time, here, onward), rest))
      | here `IntMap.member` settled = towards settled rest
      | otherwise = towards (IntMap.insert here onward settled) $
          IntMap.foldrWithKey (\from t -> Set.insert (time + t, from, here)) rest (IntMap.findWithDefault mempty here incoming)
    towards settled _ = settled

random :: Int -> Simulation Int
random n = state \world@World {seed} -> (below n seed, world {seed = next seed})

after :: Minutes -> Event -> Simulation ()
after delay event = modify' \World {..} ->
  World {agenda = IntMap.insertWith (flip (<>)) (now + delay) (Seq.singleton event) agenda, ..}

setQueue :: Depot -> Seq Parcel -> Simulation ()
setQueue depot queue = modify' \World {..} ->
  World {queues = IntMap.insert depot queue queues, longest = IntMap.insertWith max depot (length queue) longest, ..}

handle :: Event -> Simulation ()
handle = \case
  Post -> do
    size <- asks (IntMap.size . roads)
    World {now = posted, unposted} <- get
    origin <- random size
    destination <- random size
    modify' \world -> world {unposted = unposted - 1}
    after 0 (Arrive origin Parcel {hops = 0, ..})
    when (unposted > 1) $ random 3 >>= (`after` Post)
  Arrive depot parcel@Parcel {..} -> do
    World {now, queues} <- get
    reachable <- asks (IntMap.member depot . (! destination) . routes)
    let waiting = IntMap.findWithDefault Empty depot queues
    if | depot == destination -> tell (pure (Delivered (now - posted) hops))
       | not reachable -> tell (pure Unreachable)
       | otherwise -> do
           setQueue depot (waiting |> parcel)
           when (null waiting) (after 4 (Dispatch depot))
  Dispatch depot -> gets ((! depot) . queues) >>= \case
    Empty -> pure ()
    parcel@Parcel {destination, hops} :<| rest -> do
      Network {..} <- ask
      let onward = routes ! destination ! depot
      setQueue depot rest
      after (roads ! depot ! onward) (Arrive onward parcel {hops = hops + 1})
      unless (null rest) (after 4 (Dispatch depot))

simulate :: Simulation ()
simulate = gets (IntMap.minViewWithKey . agenda) >>= \case
  Nothing -> pure ()
  Just ((now, events), agenda) -> do
    modify' \world -> world {now, agenda}
    for_ events handle
    simulate

main :: IO ()
main = do
  [depots, parcels] <- map read <$> getArgs
  let net@Network {roads} = network depots
      start = World {now = 0, seed = 1, unposted = parcels, agenda = mempty, queues = mempty, longest = mempty}
      (World {now, longest}, outcomes) = execRWS (after 0 Post >> simulate) net start
      districts = Graph.stronglyConnComp [(depot, depot, IntMap.keys out) | (depot, out) <- IntMap.toList roads]
      times = Seq.sort (outcomes >>= \case { Delivered time _ -> pure time; Unreachable -> Empty })
      tally counts = \case
        Delivered _ hops -> IntMap.insertWith (<>) hops (Count 1) counts
        Unreachable -> counts
  putStrLn ("districts: " ++ show (length districts) ++ ", the largest of " ++ show (maximum (map length districts)))
  putStrLn ("delivered " ++ show (length times) ++ " of " ++ show (length outcomes) ++ " by minute " ++ show now)
  putStrLn ("quartiles: " ++ show [Seq.index times ((length times - 1) * q `div` 4) | q <- [0 .. 4]])
  putStrLn ("by hops: " ++ show [(hops, n) | (hops, Count n) <- IntMap.toList (foldl' tally mempty outcomes)])
  putStrLn ("longest queues: " ++ show (take 5 (sortOn (Down . snd) (IntMap.toList longest))))
