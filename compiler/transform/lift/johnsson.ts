// Johnsson's equations: Morazán and Schultz, "Optimal Lambda Lifting in Quadratic Time", §2.1.
import { reachable } from '../../core/graph.ts';
import type { CallNode, Tally } from './call-graph.ts';

/**
 * The least solution of equation (1), found by applying every equation in turn until none adds anything. A callee's
 * variable is in its caller's enclosing scope unless the caller declares it.
 */
export function johnssonParameters(root: CallNode, tally: Tally): Map<CallNode, ReadonlySet<string>> {
  const needs = new Map([...reachable([root], (node) => node.calls)].map((node) => [node, new Set(node.uses)]));
  for (const { uses } of needs.keys()) tally.steps += uses.size;

  for (let changed = true; changed;) {
    changed = false;
    for (const [caller, variables] of needs) {
      const before = variables.size;
      for (const callee of caller.calls) {
        const theirs = needs.get(callee)!;
        tally.steps += 1 + theirs.size;
        for (const name of theirs) if (!caller.declares.has(name)) variables.add(name);
      }
      changed ||= variables.size > before;
    }
  }
  return needs;
}
