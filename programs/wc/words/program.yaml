description: Count the words in n kilobytes of text.
include: ..
stdin: { generator: ../Text.hs, args: [$n] }
sizes:
  quick:
    parameters: { n: 100 }
    expected: { text: "15346\n", from: GHC 9.0.2 }
  paper:
    parameters: { n: 50000 }
    expected: { text: "7673000\n", from: GHC 9.0.2 }
