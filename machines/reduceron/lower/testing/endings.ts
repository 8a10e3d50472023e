// How a program ends, in words that the simulator and the reference evaluator share.
import { TRUE } from '../../../../compiler/core/builtin.ts';
import { mapDefinitions, transform } from '../../../../compiler/core/traverse.ts';
import type { Profile } from '../../isa/index.ts';
import { simulate, type Outcome, type SimulateOptions } from '../../simulator/index.ts';
import { app, int, lam, prim, type Program, variable } from '../../../../compiler/core/syntax.ts';
import { evaluate, type Evaluation } from '../../../../compiler/reference/index.ts';
import { TARGETS } from '../../targets.ts';
import { lower } from '../../testing/compile.ts';

/** The value, or the kind of failure and its text. */
export type Ending = number | string;

export function simulatedEnding(outcome: Outcome): Ending {
  if (outcome.status !== 'failure') return outcome.status === 'result' ? outcome.value : outcome.code;
  const { kind, message } = outcome.failure;
  const hasText = (kind === 'error' || kind === 'match-failure') && message.includes(': ');
  return hasText ? `${kind}: ${message.slice(message.indexOf(': ') + 2)}` : kind;
}

/** Of a set of exceptions, the first. */
export function referenceEnding(evaluation: Evaluation): Ending {
  if (evaluation.status === 'failure') return evaluation.kind;
  if (evaluation.status !== 'exceptions') return evaluation.status === 'result' ? evaluation.value : evaluation.code;
  const [{ kind, text }] = evaluation.exceptions;
  return text && kind !== 'exception' ? `${kind}: ${text}` : kind;
}

export function run(program: Program, profile: Profile, options: SimulateOptions = {}): Outcome {
  const image = lower(program, { profile, checkCore: true, codeWords: options.code });
  return simulate(image, { engine: 'stepper', maxCycles: 50_000_000, ...options });
}

export function meaning(program: Program, profile: Profile, maxSteps?: number): Ending {
  return referenceEnding(evaluate(withoutInternals(program), { target: TARGETS[profile], maxSteps }));
}

/** Core that has been lowered for `large`, with the machine's own primitives written as plain Core. */
function withoutInternals(program: Program): Program {
  const isCall = (expr, name) => expr.kind === 'app' && expr.fn.kind === 'prim' && expr.fn.name === name;
  // A table is a function of an index. Once data is encoded, a comparison chooses between its arguments.
  const encoded = program.types.length === 0;
  const choose = (index, [first, ...rest]) => {
    if (rest.length === 0) return first;
    const [test, other] = [app(prim('intEq'), [variable('index'), int(index)]), choose(index + 1, rest)];
    if (encoded) return app(test, [first, other]);
    return { kind: 'case', scrutinee: test, alts: [{ con: TRUE, vars: [], body: first }], fallback: other };
  };
  return mapDefinitions(program, (value) =>
    transform(value, (expr) => {
      if (isCall(expr, 'unpack')) return app(expr.args[0], expr.args.slice(2));
      if (isCall(expr, 'switch')) return app(expr.args[1], [expr.args[0], ...expr.args.slice(2)]);
      return isCall(expr, 'table') ? lam(['index'], choose(0, expr.args)) : expr;
    }),
  );
}
