description: Count the divisors of n with a While program, run by a small-step semantics.
defines: { N: $n }
sizes:
  quick:
    parameters: { n: 360 }
    expected: { text: "24\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 10000 }
    expected: { text: "25\n", from: GHC 9.0.2 }
