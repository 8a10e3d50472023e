import type { Fault } from '../../compiler/primitives/primitives.ts';
import type { Failure } from '../outcome.ts';

/** Thrown to abandon a rule that has changed nothing yet. A fault can be caught by the program; a failure cannot. */
export class Interruption extends Error {
  constructor(readonly reason: Fault | Failure) {
    super(typeof reason === 'string' ? reason : reason.message);
  }
}

export function fileFailed(path: string, why: string): Interruption {
  return new Interruption({ kind: 'error', message: `the program could not go on using ${path}: ${why}` });
}
