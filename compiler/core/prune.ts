import { CONS } from './builtin.ts';
import { reachable } from './graph.ts';
import type { Pass, Program } from './syntax.ts';
import { subexpressions } from './traverse.ts';

/** Keeps the definitions that the entry and `roots` reach, and the types that those mention. */
export function prune(program: Program, roots: readonly string[] = []): Program {
  const values = new Map(program.definitions.map(({ name, value }) => [name, value]));
  const constructors = new Set<string>();

  function uses(name: string): string[] {
    const value = values.get(name);
    const globals: string[] = [];
    for (const node of value ? subexpressions(value) : []) {
      if (node.kind === 'global') globals.push(node.name);
      else if (node.kind === 'con') constructors.add(node.name);
      else if (node.kind === 'case') for (const alt of node.alts) constructors.add(alt.con);
      else if (node.kind === 'lit' && node.literal.kind === 'string') constructors.add(CONS);
    }
    return globals;
  }

  const live = reachable([program.entry, ...roots], uses);
  return {
    ...program,
    types: program.types.filter((type) => type.constructors.some(({ name }) => constructors.has(name))),
    definitions: program.definitions.filter(({ name }) => live.has(name)),
  };
}

export const dropUnreachable: Pass = { name: 'dropUnreachable', run: (program) => prune(program) };
