// The Core that came from one source function, with its names normalised so that two compilations can be compared by eye.
import { NameSupply } from '../core/names.ts';
import { markOrigins } from '../core/origins.ts';
import { renameApart } from '../core/substitute.ts';
import { type Definition, global, type Program } from '../core/syntax.ts';
import { subexpressions, transform } from '../core/traverse.ts';
import { printDefinition } from './core.ts';

/** Names variables by their order alone. */
class InOrder extends NameSupply {
  private used = 0;

  override fresh(): string {
    return `v${++this.used}`;
  }
}

/** Its own definition first, and then the others that hold its code, those with the most first. */
export function listingOf(program: Program, origin: string): string {
  const origins = new Map(program.definitions.map((definition) => [definition.name, definition.origin]));
  const weightOf = ({ name, value }: Definition): number =>
    name === origin
      ? Infinity
      : [...subexpressions(value)].filter((expr) => 'origin' in expr && expr.origin === origin).length;
  const holders = markOrigins(program)
    .definitions.map((definition) => ({ definition, weight: weightOf(definition) }))
    .filter(({ definition, weight }) => weight > 0 || definition.origin === origin)
    .sort((a, b) => b.weight - a.weight);

  // What the compiler has made from `f` is `f'1`, `f'2` and so on, in the order in which it appears here.
  const made = new Map<string, string[]>();
  const rename = (name: string): string => {
    const source = origins.get(name) ?? name;
    if (source === name) return name;
    const siblings = made.get(source) ?? [];
    made.set(source, siblings.includes(name) ? siblings : [...siblings, name]);
    return `${source}'${made.get(source)!.indexOf(name) + 1}`;
  };
  return holders
    .map(({ definition }) => {
      const name = rename(definition.name);
      const value = transform(renameApart(definition.value, new InOrder([])), (expr) =>
        expr.kind === 'global' ? global(rename(expr.name)) : expr,
      );
      return printDefinition({ name, value, origin: name });
    })
    .join('\n\n');
}
