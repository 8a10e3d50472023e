import Control.DeepSeq
import Control.Monad
import Data.Containers.ListUtils
import Data.Functor.Classes
import Data.Graph
import Data.Tree
import Probe

main :: IO ()
main = do
  forM_ (zip [1 ..] [(1, 0), (1, 1), (4, 3), (6, 8), (9, 9), (9, 11), (12, 14), (12, 30), (20, 24), (20, 26)]) $ \(seed, (n, m)) -> do
    let ends from = map (`mod` n) (take m (randoms from))
        links = zip (ends seed) (ends (seed + 40))
        g = buildG (0, n - 1) links
        nodes = [(show v, negate v, [negate to | (from, to) <- links, from == v] ++ [99]) | v <- [0 .. n - 1]]
        (keyed, nodeOf, vertexOf) = graphFromEdges nodes
    probe (g, vertices g, edges g, outdegree g, indegree g, transposeG g)
    mapM_ probe [dfs g [n - 1, 0], dff g, components g, scc g]
    probe (topSort g, reverseTopSort g, reachable g 0, map (path g 0) (vertices g))
    probe (bcc (buildG (0, n - 1) (links ++ [(to, from) | (from, to) <- links])))
    probe (keyed, nodeOf 0, map vertexOf [1, 0, -3], fst (graphFromEdges' nodes))
    let parts = stronglyConnComp nodes
    probe (force parts, stronglyConnCompR nodes, flattenSCCs parts, map flattenSCC parts, map (traverse Just) parts, map (showsPrec1 11) parts <*> [""])
    probe (nubOrd links, nubOrdOn fst links, nubInt (ends seed), nubIntOn snd links)
  probe (stronglyConnComp ([] :: [((), (), [()])]), take 3 (nubOrd [1 ..]), take 3 (nubInt [1 ..]))
  let grow n = ([n], (n, [m | m <- [2 * n, 2 * n + 1], m < 11])) :: ([Int], (Int, [Int]))
      tree = unfoldTree (snd . grow) 1
  probe (unfoldTreeM grow 1, unfoldForestM grow [2, 3], unfoldTreeM_BF grow 1, unfoldForestM_BF grow [2, 3], unfoldForest (snd . grow) [5])
  probe (foldTree (\x below -> x - sum below) tree, levels tree, flatten tree, rootLabel tree, subForest tree, Node negate [pure succ] <*> tree)
  probe (eq1 tree tree, compare1 tree (fmap succ tree), showsPrec1 11 tree "", foldl (-) 0 tree, maximum tree)
  putStr (drawTree (fmap show tree) ++ drawForest [Node "" []])
