description: The nth prime, by growing wheels and trial division.
args: [$n]
sizes:
  quick:
    parameters: { n: 1200 }
    expected: { text: "9733\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 30000 }
    expected: { text: "350377\n", from: GHC 9.0.2 }
