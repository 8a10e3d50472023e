description: Takeuchi's function at 3n, 2n and n.
args: [$n]
sizes:
  quick:
    parameters: { n: 6 }
    expected: { text: "7\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 8 }
    expected: { text: "9\n", from: GHC 9.0.2 }
