import type { Failure } from './outcome.ts';

/** How a program for a minimal target ends when it reaches a call of `error`, or a match that fails. */
export function trapped(kind: 'error' | 'matchFailure', text = ''): Failure {
  const detail = text && `: ${text}`;
  return kind === 'error'
    ? { kind: 'error', message: `the program called error${detail}` }
    : { kind: 'match-failure', message: `a pattern match failed${detail}` };
}
