description: A double integral by Simpson's rule, on n strips each way.
args: [$n]
sizes:
  quick:
    parameters: { n: 40 }
    expected: { text: "0.8224670337878164\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 400 }
    expected: { text: "0.8224670334241502\n", from: GHC 9.0.2 }
