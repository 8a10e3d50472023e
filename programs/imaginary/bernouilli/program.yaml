description: The nth Bernoulli number, over exact rationals.
args: [$n]
sizes:
  quick:
    parameters: { n: 40 }
    expected: { text: "(-261082718496449122051) % 13530\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 200 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
