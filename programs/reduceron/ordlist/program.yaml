description: Check that insertion keeps lists of Booleans in order, to depth 8 or 11.
sizes:
  quick:
    defines: { DEPTH: 'S (S (S (S (S (S (S (S Z)))))))' }
    expected: { text: "1\n", from: GHC 9.0.2 }
  paper:
    defines: { DEPTH: 'S (S (S (S (S (S (S (S (S (S (S Z))))))))))' }
    expected: { text: "1\n", from: GHC 9.0.2 }
