description: Count the ways to place n queens.
args: [$n]
sizes:
  quick:
    parameters: { n: 7 }
    expected: { text: "40\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 10 }
    expected: { text: "724\n", from: GHC 9.0.2 }
