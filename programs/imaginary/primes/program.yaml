description: The nth prime, by the naive lazy sieve.
args: [$n]
sizes:
  quick:
    parameters: { n: 300 }
    expected: { text: "1987\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 3000 }
    expected: { text: "27449\n", from: GHC 9.0.2 }
