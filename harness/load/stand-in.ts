// An experiment that was written for the simulator, rewritten for a back end that runs the circuit.
import type { Backend } from '../backends/backend.ts';
import { simulator } from '../backends/index.ts';
import { limits } from '../basics/limits.ts';
import { isMapping } from '../yaml/shapes.ts';
import { parseDuration } from './duration.ts';
import { DEFAULTS, type Definition } from './schema.ts';

/** `backend` takes the simulator's place in the matrix, the claims and the tables, and gets more time. */
export function withStandIn(definition: Definition, { name, slowdown }: Backend): Definition {
  if (slowdown === undefined) return definition;
  const level = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(level) : value === simulator.name ? name : value;
  const longer = (time: string): string => `${Math.min(parseDuration(time)! * slowdown, limits.timeoutSeconds)}s`;
  const rewrite = (node: unknown, key?: string): unknown => {
    if (key === 'backend') return level(node);
    if (key === 'timeout' && typeof node === 'string') return longer(node);
    if (Array.isArray(node)) return node.map((item) => rewrite(item));
    if (!isMapping(node)) return node;
    return Object.fromEntries(Object.entries(node).map(([inner, value]) => [inner, rewrite(value, inner)]));
  };
  const isChosen = definition.matrix?.backend !== undefined || definition.commands !== undefined;
  const fixed = isChosen ? definition.with : { backend: simulator.name, ...definition.with };
  return rewrite({ timeout: DEFAULTS.timeout, ...definition, with: fixed }) as Definition;
}
