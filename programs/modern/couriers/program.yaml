description: A discrete-event simulation in the RWS monad, with IntMap, Seq and Data.Graph.
args: [$depots, $parcels]
sizes:
  quick:
    parameters: { depots: 20, parcels: 200 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { depots: 100, parcels: 5000 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
