description: Three to the power n, in Peano numbers.
args: [$n]
sizes:
  quick:
    parameters: { n: 6 }
    expected: { text: "729\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 8 }
    expected: { text: "6561\n", from: GHC 9.0.2 }
