description: The first n digits of e, from its continued fraction.
args: [$n]
sizes:
  quick:
    parameters: { n: 120 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { n: 1500 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
