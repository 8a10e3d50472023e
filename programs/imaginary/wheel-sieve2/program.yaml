description: The nth prime, by a wheel and merged multiples, without division.
args: [$n]
sizes:
  quick:
    parameters: { n: 3000 }
    expected: { text: "27449\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 40000 }
    expected: { text: "479909\n", from: GHC 9.0.2 }
