description: Count the solutions of the first n of six word sums.
defines: { N: $n }
sizes:
  quick:
    parameters: { n: 2 }
    expected: { text: "8\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 6 }
    expected: { text: "14\n", from: GHC 9.0.2 }
