description: The first n digits of e, by carrying in the factorial base.
args: [$n]
sizes:
  quick:
    parameters: { n: 100 }
    expected: { file: quick.stdout, from: GHC 9.0.2 }
  paper:
    parameters: { n: 1000 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
