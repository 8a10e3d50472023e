description: Count the ways to place n queens.
defines: { N: $n }
sizes:
  quick:
    parameters: { n: 8 }
    expected: { text: "92\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 10 }
    expected: { text: "724\n", from: GHC 9.0.2 }
