// A wide type takes one table in the place of a continuation for each constructor, so a case costs the same at any width:
//
//     c_i vs t = switch i t vs          case e of { c_i vs -> e_i }  is  e TABLE xs,  where TABLE[i] vs xs = e_i
//
// `xs` are the free variables of all the alternatives. In Core a table is a definition `table# f_1 … f_n`.
import { MAX_ARITY } from '../../isa/word.ts';
import { constructorsOf, type ConstructorInfo } from '../../../../compiler/core/constructors.ts';
import { numbered } from '../../../../compiler/core/names.ts';
import { isAtom } from '../../../../compiler/core/shapes.ts';
import { app, global, int, lam, prim, variable } from '../../../../compiler/core/syntax.ts';
import type { Case, DataType, Definition, Expr, Pass } from '../../../../compiler/core/syntax.ts';
import { freeVariables, transform } from '../../../../compiler/core/traverse.ts';
import { constructorFunction } from '../../../../compiler/transform/encode-data.ts';
import { withHelpers, type Workspace } from '../../../../compiler/transform/helpers.ts';
import { finalParameters } from '../width/outline.ts';

export const TABLE = 'table';

/** Up to here, building every continuation is about as cheap as the switch and the extra unfold. */
const MOST_CONTINUATIONS = 4;

function isWide({ constructors }: DataType): boolean {
  const count = constructors.length;
  return count > MOST_CONTINUATIONS || (count > 1 && constructors.some(({ arity }) => arity + count > MAX_ARITY));
}

export const tabulateCases: Pass = {
  name: 'tabulateCases',
  run(program) {
    const wide = new Map([...constructorsOf(program)].filter(([, { type }]) => isWide(type)));
    if (wide.size === 0) return program;

    const used = new Set<ConstructorInfo>();
    const tabulated = withHelpers(program, (value, workspace) =>
      transform(value, (expr) => {
        const constructor = wide.get(expr.kind === 'case' ? expr.alts[0]!.con : expr.kind === 'con' ? expr.name : '');
        if (!constructor) return expr;
        if (expr.kind === 'case') return tabulate(expr, constructor.type, workspace);
        used.add(constructor);
        return global(constructorFunction(constructor.name));
      }),
    );
    const types = program.types.filter((type) => !isWide(type));
    return { ...tabulated, types, definitions: [...[...used].map(switching), ...tabulated.definitions] };
  },
};

function switching({ name, arity, index }: ConstructorInfo): Definition {
  const fields = numbered('v', arity);
  const body = app(prim('switch'), [int(index), variable('table'), ...fields.map(variable)]);
  return { name: constructorFunction(name), value: lam([...fields, 'table'], body), origin: name };
}

function tabulate(expr: Case, type: DataType, workspace: Workspace): Expr {
  const { scrutinee, alts, fallback } = expr;
  const branches = [...alts.map(({ vars, body }) => lam(vars, body)), ...(fallback ? [fallback] : [])];
  const free = [...new Set(branches.flatMap((branch) => [...freeVariables(branch)]))];
  // An entry without parameters would be a constant, and its value would be kept.
  const allHaveFields = type.constructors.every(({ arity }) => arity > 0);
  const { params, args } = allHaveFields
    ? { params: free, args: free.map(variable) }
    : finalParameters(free, workspace);

  function entry(hint: string, fields: readonly string[], body: Expr): Expr {
    return workspace.define(workspace.reserve(hint), lam([...fields, ...params], body, expr));
  }

  const listed = new Map(alts.map(({ con, vars, body }) => [con, entry('alternative', vars, body)]));
  const arities = new Set(type.constructors.filter(({ name }) => !listed.has(name)).map(({ arity }) => arity));
  const defaults = new Map<number, Expr>();
  let otherwise = fallback!;
  if (arities.size > 1 && !isAtom(otherwise)) {
    const own = finalParameters(arities.has(0) ? params : [...freeVariables(otherwise)], workspace);
    const shared = workspace.define(workspace.reserve('default'), lam(own.params, otherwise, expr));
    if (arities.delete(0)) defaults.set(0, shared);
    otherwise = app(shared, own.args, expr);
  }
  for (const arity of arities) {
    defaults.set(arity, entry('default', numbered('_', arity).map(workspace.variable), otherwise));
  }

  const entries = type.constructors.map(({ name, arity }) => listed.get(name) ?? defaults.get(arity)!);
  return app(scrutinee, [workspace.define(workspace.reserve(TABLE), app(prim(TABLE), entries)), ...args], expr);
}

/** The entries of the table that `value` defines, if it defines one. */
export function tableEntries(value: Expr): readonly Expr[] | undefined {
  return value.kind === 'app' && value.fn.kind === 'prim' && value.fn.name === TABLE ? value.args : undefined;
}
