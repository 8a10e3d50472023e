description: The first n digits of e, from its continued fraction.
args: [$n]
sizes:
  quick:
    parameters: { n: 60 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { n: 600 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
