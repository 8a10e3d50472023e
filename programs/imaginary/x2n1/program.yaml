description: The sum of the first n complex roots of unity, each raised to its order.
args: [$n]
sizes:
  quick:
    parameters: { n: 1000 }
    expected: { text: "1000\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 80000 }
    expected: { text: "80000\n", from: GHC 9.0.2 }
