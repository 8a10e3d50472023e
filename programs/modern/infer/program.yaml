description: Type inference in a stack of mtl transformers, on text that Parsec reads.
args: [$n]
sizes:
  quick:
    parameters: { n: 6 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { n: 200 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
