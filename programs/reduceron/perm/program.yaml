description: Find the least of n numbers by permutation sort, with success and failure continuations.
defines: { N: $n }
sizes:
  quick:
    parameters: { n: 7 }
    expected: { text: "1\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 9 }
    expected: { text: "1\n", from: GHC 9.0.2 }
