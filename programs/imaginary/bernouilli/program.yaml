description: The nth Bernoulli number, over exact rationals.
args: [$n]
sizes:
  quick:
    parameters: { n: 20 }
    expected: { text: "(-174611) % 330\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 80 }
    expected: { file: paper.stdout, from: GHC 9.0.2 }
