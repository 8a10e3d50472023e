description: A double integral by Simpson's rule, on n strips each way.
args: [$n]
sizes:
  quick:
    parameters: { n: 80 }
    expected: { text: "0.8224670334468489\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 800 }
    expected: { text: "0.8224670334241159\n", from: GHC 9.0.2 }
