description: Typed queries over CSV text, with GADTs, type families and generics.
args: [$n]
sizes:
  quick:
    parameters: { n: 300 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { n: 10000 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
