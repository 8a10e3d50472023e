description: Count the lines in n kilobytes of text.
include: ..
stdin: { generator: ../Text.hs, args: [$n] }
sizes:
  quick:
    parameters: { n: 100 }
    expected: { text: "1598\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 50000 }
    expected: { text: "798501\n", from: GHC 9.0.2 }
