// Refuses a program that needs more than a minimal target has, and says what and where.
import type { Expr, Literal, Pass, Program } from '../core/syntax.ts';
import { intRange, type Target } from '../core/target.ts';
import { subexpressions } from '../core/traverse.ts';
import { INT_SEQ, MINIMAL_PRIMITIVES, primitiveNamed } from '../primitives/primitives.ts';
import { DoesNotFit } from '../source/diagnostic.ts';
import { failureOf } from './trap-failures.ts';

/** How many functions of the way from the entry are named at each of its ends. */
const STEPS_SHOWN = 3;

/** It comes after `trapFailures`, so that what only an error message needs does not count. */
export const checkNeeds = (target: Target): Pass => ({
  name: 'checkNeeds',
  run(program) {
    const definitions = new Map(program.definitions.map((definition) => [definition.name, definition]));
    // Breadth first, so that the need which is reported is the nearest to the user's own code.
    const callers = new Map<string, string | undefined>([[program.entry, undefined]]);
    for (const name of callers.keys()) {
      for (const node of subexpressions(definitions.get(name)!.value)) {
        if (node.kind === 'global' && !callers.has(node.name)) callers.set(node.name, name);
        const need = needOf(node, target);
        if (need) throw lacking(`${need} (in ${wayTo(name, callers, program)})`, target);
      }
    }
    return program;
  },
});

function lacking(need: string, { name, larger }: Target): DoesNotFit {
  return new DoesNotFit(`the program needs ${need}, which ${name} lacks${larger ? `; ${larger.name} has it` : ''}`);
}

function wayTo(name: string, callers: ReadonlyMap<string, string | undefined>, program: Program): string {
  const origins = new Map(program.definitions.map((definition) => [definition.name, definition.origin]));
  const way = new Set<string>();
  for (let at: string | undefined = name; at !== undefined; at = callers.get(at)) way.add(origins.get(at)!);
  const steps = [...way];
  if (steps.length > 2 * STEPS_SHOWN) steps.splice(STEPS_SHOWN, steps.length - 2 * STEPS_SHOWN, '…');
  return steps.join(', used by ');
}

function needOf(expr: Expr, target: Target): string | undefined {
  if (expr.kind === 'lit') return needOfLiteral(expr.literal, target);
  return expr.kind === 'prim' ? needOfPrimitive(expr.name) : undefined;
}

const FLOATING_POINT = 'floating-point arithmetic';

function needOfLiteral(literal: Literal, target: Target): string | undefined {
  if (literal.kind === 'double') return FLOATING_POINT;
  const { least, most } = intRange(target);
  const range = `outside the ${target.integerBits}-bit range ${least} to ${most}`;
  if (literal.kind === 'int') {
    return literal.value < least || literal.value > most ? `the number ${literal.value}, ${range}` : undefined;
  }
  const wide = literal.value.find((code) => code > most);
  return wide === undefined ? undefined : `the character of code ${wide}, ${range}`;
}

function needOfPrimitive(name: string): string | undefined {
  if (MINIMAL_PRIMITIVES.some((one) => one === name) || name === INT_SEQ || failureOf(name)) return undefined;
  const primitive = primitiveNamed(name);
  if (!primitive) throw new Error(`there is no primitive named ${name}`);
  if (name === 'seq') return '`seq` at a type that is a function or is not known';
  if (primitive.kind === 'control') return 'exception handling';
  if (primitive.type.includes('Array')) return 'an array or a mutable reference';
  if (primitive.type.includes('Packed')) return 'a packed array';
  if (primitive.kind === 'effect') return 'input or output';
  if (/Double|Float/.test(primitive.type)) return FLOATING_POINT;
  return primitive.type.startsWith('Char') ? 'a Unicode table' : `the primitive ${name}`;
}
