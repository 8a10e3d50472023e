description: nfib of n, over Double.
args: [$n]
sizes:
  quick:
    parameters: { n: 22 }
    expected: { text: "57313.0\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 32 }
    expected: { text: "7049155.0\n", from: GHC 9.0.2 }
