description: Count the characters in n kilobytes of text.
include: ..
stdin: { generator: ../Text.hs, args: [$n] }
sizes:
  quick:
    parameters: { n: 100 }
    expected: { text: "100000\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 50000 }
    expected: { text: "50000000\n", from: GHC 9.0.2 }
