// What the names of an F-lite program mean at one point of it.
import { FALSE, RESULT, TRUE } from '../core/builtin.ts';
import { con, global, int, prim, type Expr } from '../core/syntax.ts';
import type { Fixity } from '../scope/entities.ts';
import { groupOperators, minusFixity, type Item } from '../scope/fixity.ts';
import type { Position, Report } from '../source/diagnostic.ts';
import type { InfixItem, Name } from '../syntax/ast.ts';
import { EFFECTS, OPERATORS, RUNTIME_MODULE } from './built-in.ts';
import type { Matching } from './match.ts';

/** What is fixed for a whole file. */
export interface Unit extends Matching {
  readonly file: string;
  readonly report: Report;
  /** The file is runtime.fl or the prelude. */
  readonly privileged: boolean;
  /** The constructor that each piece of notation, such as `[]`, stands for. */
  readonly notation: ReadonlyMap<string, string>;
  readonly builtInsUsed: Set<string>;
  /** Some of the file did not parse, so a missing name may only follow from that. */
  readonly incomplete: boolean;
}

export interface Scope {
  readonly unit: Unit;
  readonly values: ReadonlyMap<string, Expr>;
  readonly fixities?: ReadonlyMap<string, Fixity>;
  readonly outer?: Scope;
}

/** Stands where a mistake has been reported. */
export const MISTAKE = int(0);

const PRIMITIVE_PREFIX = 'prim_';
const DEFAULT_FIXITY: Fixity = { associativity: 'left', precedence: 9 };
const CONS_FIXITY: Fixity = { associativity: 'right', precedence: 5 };

export function unsupported(what: string, at: Position, { unit }: Scope): Expr {
  unit.report(at, `F-lite has no ${what}`);
  return MISTAKE;
}

function scopeOf({ text }: Name, scope: Scope | undefined): Scope | undefined {
  while (scope && !scope.values.has(text)) scope = scope.outer;
  return scope;
}

export function valueOf(name: Name, scope: Scope): Expr {
  if (name.qualifier !== undefined) return unsupported('qualified names', name.at, scope);
  const value = scopeOf(name, scope)?.values.get(name.text);
  if (value) return value;
  const { unit } = scope;
  const provided = builtIn(name.text, unit);
  if (provided) unit.builtInsUsed.add(name.text);
  else if (!unit.incomplete)
    unit.report(name.at, `\`${name.text}\` is not defined in the program or in F-lite's prelude`);
  return provided ?? MISTAKE;
}

function builtIn(text: string, { privileged }: Unit): Expr | undefined {
  if (OPERATORS.has(text)) return prim(OPERATORS.get(text)!.primitive);
  if (EFFECTS.includes(text)) return global(`${RUNTIME_MODULE}.${text}`);
  if (text === 'otherwise') return con(TRUE);
  return privileged && text.startsWith(PRIMITIVE_PREFIX) ? prim(text.slice(PRIMITIVE_PREFIX.length)) : undefined;
}

export function isConstructor({ text }: Name): boolean {
  return /^[:\p{Lu}\p{Lt}]/u.test(text);
}

/** Core's name for a constructor. */
export function constructorName(text: string, { unit }: Scope): string {
  if (text === 'True' || text === 'False') return text === 'True' ? TRUE : FALSE;
  return text === 'Result' && unit.privileged ? RESULT : (unit.notation.get(text) ?? text);
}

function fixityOf(name: Name, scope: Scope): Fixity {
  if (name.text === ':') return CONS_FIXITY;
  for (let at: Scope | undefined = scope; at; at = at.outer) {
    const declared = at.fixities?.get(name.text);
    if (declared ?? at.values.has(name.text)) return declared ?? DEFAULT_FIXITY;
  }
  return OPERATORS.get(name.text)?.fixity ?? DEFAULT_FIXITY;
}

export interface TreeBuilder<Operand, Tree> {
  readonly operand: (operand: Operand) => Tree;
  readonly binary: (operator: Name, left: Tree, right: Tree) => Tree;
  readonly minus: (operand: Tree, at: Position) => Tree;
}

/** Groups operators by fixity; nothing if that is a mistake. */
export function groupInfix<Operand, Tree>(
  items: readonly InfixItem<Operand>[],
  builder: TreeBuilder<Operand, Tree>,
  scope: Scope,
): Tree | undefined {
  const prepared = items.map((item): Item<Tree> => {
    if (item.kind === 'operand') return { kind: 'operand', tree: builder.operand(item.operand) };
    if (item.kind === 'minus') {
      return {
        kind: 'minus',
        text: '-',
        at: item.at,
        fixity: minusFixity,
        build: (tree) => builder.minus(tree, item.at),
      };
    }
    const { name } = item;
    const fixity = fixityOf(name, scope);
    return { kind: 'binary', text: name.text, at: name.at, fixity, build: (a, b) => builder.binary(name, a, b) };
  });
  return groupOperators(prepared, scope.unit.report)?.tree;
}
