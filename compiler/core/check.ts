// The Core checker: what syntax.ts says of a well-formed program, for use between passes.
import { constructorsOf, type ConstructorInfo } from './constructors.ts';
import type { Case, Expr, Program } from './syntax.ts';
import { bindersOf, freeVariables, subexpressions } from './traverse.ts';

const PROBLEMS_SHOWN = 10;

/** A pass made ill-formed Core. */
export class IllFormedCore extends Error {
  override readonly name = 'IllFormedCore';
}

interface Declared {
  readonly globals: ReadonlySet<string>;
  readonly constructors: ReadonlyMap<string, ConstructorInfo>;
}

/** Throws IllFormedCore, which names `pass` as the cause, unless the program is well formed. */
export function checkProgram(program: Program, pass: string): void {
  const problems = problemsIn(program);
  if (problems.length === 0) return;
  const shown = problems.slice(0, PROBLEMS_SHOWN);
  if (problems.length > shown.length) shown.push(`and ${problems.length - shown.length} more`);
  throw new IllFormedCore([`the Core is ill formed after ${pass}:`, ...shown].join('\n  '));
}

/** Each way in which the program is ill formed, as a sentence. */
export function problemsIn(program: Program): string[] {
  const names = program.definitions.map(({ name }) => name);
  const declared = { globals: new Set(names), constructors: constructorsOf(program) };
  const constructors = program.types.flatMap((type) => type.constructors.map(({ name }) => name));
  return [
    ...repeated(names).map((name) => `${name} is defined twice`),
    ...repeated(constructors).map((name) => `the constructor ${name} is declared twice`),
    ...(declared.globals.has(program.entry) ? [] : [`the entry ${program.entry} is not defined`]),
    ...program.definitions.flatMap(({ name, value }) => {
      const unbound = [...freeVariables(value)].map((free) => `the variable ${free} is not bound`);
      const local = subexpressions(value).flatMap((node) => problemsAt(node, declared));
      return [...new Set([...unbound, ...local])].map((problem) => `in ${name}: ${problem}`);
    }),
  ];
}

function problemsAt(expr: Expr, declared: Declared): string[] {
  switch (expr.kind) {
    case 'var':
    case 'prim':
      return [];
    case 'global':
      return declared.globals.has(expr.name) ? [] : [`${expr.name} is not defined`];
    case 'con':
      return declared.constructors.has(expr.name) ? [] : [undeclared(expr.name)];
    case 'lit':
      return expr.literal.kind === 'int' && typeof expr.literal.value !== 'bigint' ? ['an Int is not a bigint'] : [];
    case 'app':
      return expr.args.length === 0 ? ['an application has no arguments'] : [];
    case 'lam':
    case 'let':
      return bindersOf(expr).length === 0 ? [`a ${expr.kind} binds nothing`] : boundTwice(bindersOf(expr));
    case 'case':
      return problemsOfCase(expr, declared);
    default:
      // A plug-in in plain JavaScript can return anything.
      return [`${JSON.stringify((expr as Expr).kind)} is not a kind of expression`];
  }
}

function problemsOfCase({ alts, fallback }: Case, { constructors }: Declared): string[] {
  if (alts.length === 0) return ['a case has no alternatives'];
  const matched = alts.map(({ con }) => con);
  const unknown = matched.filter((name) => !constructors.has(name));
  if (unknown.length > 0) return unknown.map(undeclared);

  const { type } = constructors.get(matched[0]!)!;
  const problems = repeated(matched).map((name) => `a case has two alternatives for ${name}`);
  for (const { con, vars } of alts) {
    const { arity, type: own } = constructors.get(con)!;
    if (own !== type) problems.push(`a case on ${type.name} has an alternative for ${con}`);
    if (arity !== vars.length) problems.push(`${con} has ${arity} fields but is matched with ${vars.length}`);
    problems.push(...boundTwice(vars));
  }
  if (problems.length > 0) return problems;
  const complete = alts.length === type.constructors.length;
  if (complete && fallback) return [`a complete case on ${type.name} has a fallback`];
  return complete || fallback ? [] : [`an incomplete case on ${type.name} has no fallback`];
}

function undeclared(constructor: string): string {
  return `the constructor ${constructor} is not declared`;
}

function boundTwice(names: readonly string[]): string[] {
  return repeated(names).map((name) => `${name} is bound twice at once`);
}

function repeated(names: readonly string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(names.filter((name) => seen.size === seen.add(name).size))];
}
