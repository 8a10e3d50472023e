import type { Failure } from '../outcome.ts';

/** Thrown to end the run from inside a rule. The program cannot catch it. */
export class Interruption extends Error {
  constructor(readonly reason: Failure) {
    super(reason.message);
  }
}

export function fileFailed(path: string, why: string): Interruption {
  return new Interruption({ kind: 'error', message: `the program could not go on using ${path}: ${why}` });
}
