description: Adjudicate noughts and crosses by minimax, after two moves or from the empty board.
sizes:
  quick:
    defines: { CROSSES: '[1]', NOUGHTS: '[2]' }
    expected: { text: "1\n", from: GHC 9.0.2 }
  paper:
    defines: { CROSSES: '[]', NOUGHTS: '[]' }
    expected: { text: "0\n", from: GHC 9.0.2 }
