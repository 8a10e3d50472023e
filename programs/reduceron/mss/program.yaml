description: The maximum segment sum of the numbers from -n to n, from its cubic specification.
defines: { N: $n }
sizes:
  quick:
    parameters: { n: 40 }
    expected: { text: "820\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 150 }
    expected: { text: "11325\n", from: GHC 9.0.2 }
