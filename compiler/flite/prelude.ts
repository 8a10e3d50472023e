// F-lite's prelude, whose source is in prelude/. A program gets only the part that it uses, so the rest costs nothing.
import { readFileSync } from 'node:fs';
import { boolType, resultType } from '../core/builtin.ts';
import { reachable } from '../core/graph.ts';
import type { DataType, Definition, Expr } from '../core/syntax.ts';
import type { Target } from '../core/target.ts';
import { globalsOf, subexpressions, transform } from '../core/traverse.ts';
import type { Report } from '../source/diagnostic.ts';
import { inPrelude, PRELUDE_MODULE } from './built-in.ts';
import { Families } from './families.ts';
import { translateModule } from './module.ts';
import type { Scope } from './scope.ts';

export interface Prelude {
  /** The names that a program sees, outside its own. */
  readonly scope: Scope;
  /** Their cases are not settled yet. */
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly types: readonly DataType[];
}

const loaded = new Map<Target['primitives'], Prelude>();

export function preludeFor({ primitives }: Target): Prelude {
  if (!loaded.has(primitives)) loaded.set(primitives, load(primitives));
  return loaded.get(primitives)!;
}

function load(primitives: Target['primitives']): Prelude {
  // The two files use each other, so they are read as one. Only the first has matches that can fail and name a line.
  const texts = ['common', primitives].map((name) =>
    readFileSync(new URL(`prelude/${name}.fl`, import.meta.url), 'utf8'),
  );
  const report: Report = ({ line }, message) => {
    throw new Error(`F-lite's prelude for a ${primitives} target, line ${line}: ${message}`);
  };
  const families = new Families(report);
  const source = { file: 'prelude/common.fl', text: texts.join(''), module: PRELUDE_MODULE };
  const { scope, definitions } = translateModule(source, families, report);
  return {
    scope: { ...scope, values: new Map([...scope.values].filter(([name]) => !name.startsWith('_'))) },
    definitions: new Map(definitions.map((definition) => [definition.name, definition])),
    types: families.types().filter((type) => type !== boolType && type !== resultType),
  };
}

/** The prelude's definitions that `own` lead to. The types that they need are added to the program's `families`. */
export function linkPrelude(prelude: Prelude, own: readonly Definition[], families: Families): Definition[] {
  const uses = (definition?: Definition): Iterable<string> => (definition ? globalsOf(definition.value) : []);
  const roots = own.flatMap((definition) => [...uses(definition)]);
  const live = reachable(roots, (name) => uses(prelude.definitions.get(name)));
  const used = [...prelude.definitions.values()].filter(({ name }) => live.has(name));

  const mentioned = new Set(used.flatMap(({ value }) => subexpressions(value).flatMap(constructorsAt)));
  const isNeeded = ({ name }: { name: string }): boolean => mentioned.has(name) || families.has(inPrelude(name));
  const needed = prelude.types.filter(({ constructors }) => constructors.some(isNeeded));
  const names = new Map(needed.flatMap((type) => [...families.adopt(type)]));
  const rename = (name: string): string => names.get(name) ?? name;
  return used.map((definition) => ({ ...definition, value: renameConstructors(definition.value, rename) }));
}

function constructorsAt(expr: Expr): string[] {
  if (expr.kind === 'case') return expr.alts.map(({ con }) => con);
  return expr.kind === 'con' ? [expr.name] : [];
}

function renameConstructors(value: Expr, rename: (name: string) => string): Expr {
  return transform(value, (expr) => {
    if (expr.kind === 'case') return { ...expr, alts: expr.alts.map((alt) => ({ ...alt, con: rename(alt.con) })) };
    return expr.kind === 'con' ? { ...expr, name: rename(expr.name) } : expr;
  });
}
