// Programs that use packed arrays, as text for the assembler.

/** Makes `p` and `q` of three words each, performs the effects in order, and is `last`, where `r` is the latest result. */
export function packedProgram(effects: string[], last: string): string {
  // Operands that are variables are arrays, which are already evaluated.
  const steps = effects.map((effect, i) => `step${i} p q w r = (${effect} w) (step${i + 1} p q)`);
  return [
    'main = newPacked 3 0 one',
    'one w p = newPacked 3 w (two p)',
    'two p w q = step0 p q w 0',
    ...steps,
    `step${effects.length} p q w r = ${last}`,
  ].join('\n');
}
