import { fileURLToPath } from 'node:url';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { withChildren, fold } from '../core/traverse.ts';

export const sample = (name) => fileURLToPath(new URL(`${name}.hs`, import.meta.url));

/** The outcome of an image, with what it printed or computed as `answer`. */
export function run(image, options = {}) {
  let printed = '';
  const outcome = simulate(image, { ...options, stdout: (bytes) => (printed += Buffer.from(bytes)) });
  return { ...outcome, printed, answer: outcome.failure?.message ?? outcome.value ?? Number(printed) };
}

/** A pass that knows of no optional field, and so leaves them all out. */
export function bare({ types, definitions, entry }) {
  const plain = (expr, parts) => {
    const node = withChildren(expr, parts);
    if (node.kind === 'app') return { kind: 'app', fn: node.fn, args: node.args };
    if (node.kind === 'lam') return { kind: 'lam', params: node.params, body: node.body };
    if (node.kind === 'let') return { ...node, bindings: node.bindings.map(({ name, value }) => ({ name, value })) };
    if (node.kind !== 'case') return node;
    const alts = node.alts.map(({ con, vars, body }) => ({ con, vars, body }));
    return { kind: 'case', scrutinee: node.scrutinee, alts, fallback: node.fallback };
  };
  return { types, entry, definitions: definitions.map((one) => ({ ...one, value: fold(one.value, plain) })) };
}
