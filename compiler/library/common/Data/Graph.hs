-- | Graph algorithms by depth-first search, after King and Launchbury (1995).
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG, vertices, edges, outdegree, indegree
  , transposeG, dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path
  , SCC (..), stronglyConnComp, stronglyConnCompR, flattenSCC, flattenSCCs, Tree (Node), Forest
  ) where

import Base.Lifted
import Base.NFData
import Control.Monad.ST
import Data.Array
import Data.Array.ST
import Data.List (sortBy)
import Data.Maybe (mapMaybe)
import Data.Tree

type Vertex = Int

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(from, to) | (from, targets) <- assocs graph, to <- targets]

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (backEdges graph)

backEdges :: Graph -> [Edge]
backEdges graph = [(to, from) | (from, to) <- edges graph]

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree graph = accumArray (+) 0 (bounds graph) [(to, 1) | (_, to) <- edges graph]

-- | Vertices are numbered in the order of their keys. An edge to a key that no node has is dropped.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length nodes - 1) (sortBy (\a b -> compare (keyOf a) (keyOf b)) nodes)
    keyOf (_, key, _) = key
    vertexOf wanted = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | otherwise = case compare wanted (keyOf (table ! middle)) of
              LT -> search low (middle - 1)
              EQ -> Just middle
              GT -> search (middle + 1) high
          where
            middle = (low + high) `quot` 2

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeOf, _) -> (graph, nodeOf)

dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> visit seen [] roots)
  where
    visit :: STArray s Vertex Bool -> Forest Vertex -> [Vertex] -> ST s (Forest Vertex)
    visit _ done [] = return (reverse done)
    visit seen done (vertex : later) = do
      visited <- readArray seen vertex
      if visited
        then visit seen done later
        else do
          writeArray seen vertex True
          children <- visit seen [] (graph ! vertex)
          visit seen (Node vertex children : done) later

dff, components, scc :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)
components graph = dff (buildG (bounds graph) (edges graph ++ backEdges graph))
scc graph = dfs graph (topSort (transposeG graph))

topSort, reverseTopSort :: Graph -> [Vertex]
topSort = foldl finish [] . dff
  where
    finish earlier (Node vertex children) = vertex : foldl finish earlier children
reverseTopSort = reverse . topSort

reachable :: Graph -> Vertex -> [Vertex]
reachable graph from = concatMap flatten (dfs graph [from])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | The biconnected components of a graph that has each edge in both directions.
bcc :: Graph -> Forest [Vertex]
bcc graph = concatMap (\(Node root children) -> map (component root . explore) children) forest
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    component joint (_, members, hanging) = Node (joint : members []) (hanging [])
    -- For a subtree: the earliest vertex that it has an edge to, its vertices that are in the component of the edge
    -- to its parent, and the components that hang from those.
    explore (Node vertex children) = (earliest, (vertex :) . foldr (.) id members, foldr (.) id hanging)
      where
        own = order ! vertex
        below = map explore children
        earliest = minimum (own : map (order !) (graph ! vertex) ++ [low | (low, _, _) <- below])
        members = [more | (low, more, _) <- below, low < own]
        hanging = [if low < own then more else (component vertex part :) | part@(low, _, more) <- below]

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex] deriving (Eq, Read, Show)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC (AcyclicSCC vertex) = [vertex]
flattenSCC (CyclicSCC members) = members

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map classify (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` graph ! vertex = AcyclicSCC (nodeOf vertex)
    classify tree = CyclicSCC (map nodeOf (flatten tree))

instance Functor SCC where
  fmap f (AcyclicSCC vertex) = AcyclicSCC (f vertex)
  fmap f (CyclicSCC members) = CyclicSCC (map f members)

instance Foldable SCC where
  foldr f end = foldr f end . flattenSCC

instance Traversable SCC where
  traverse f (AcyclicSCC vertex) = AcyclicSCC <$> f vertex
  traverse f (CyclicSCC members) = CyclicSCC <$> traverse f members

instance NFData a => NFData (SCC a) where
  rnf = elements

instance Eq1 SCC where
  liftEq same (AcyclicSCC x) (AcyclicSCC y) = same x y
  liftEq same (CyclicSCC xs) (CyclicSCC ys) = liftEq same xs ys
  liftEq _ _ _ = False

instance Read1 SCC where
  liftReadsPrec one list =
    readsData (readsUnaryWith one "AcyclicSCC" AcyclicSCC <> readsUnaryWith (const list) "CyclicSCC" CyclicSCC)

instance Show1 SCC where
  liftShowsPrec one _ precedence (AcyclicSCC vertex) = showsUnaryWith one "AcyclicSCC" precedence vertex
  liftShowsPrec _ list precedence (CyclicSCC members) = showsUnaryWith (const list) "CyclicSCC" precedence members
