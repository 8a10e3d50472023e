// `foreign import ccall` of the functions of C's maths library that the machine has primitives for.
import { C_MATHS, knownValues } from '../known.ts';
import type * as Ast from '../syntax/ast.ts';
import { spine } from '../syntax/types.ts';
import { qualify } from './names.ts';
import { type Bindings, call, type Expr, type FunctionBinding, plainClause } from './resolved.ts';
import type { Scope } from './scope.ts';
import { resolveSignature } from './types.ts';

/** Each is also there for `float`, with an `f` after its name. */
const FUNCTIONS = (
  'acos acosh asin asinh atan atanh ceil cos cosh exp expm1 fabs floor log log1p nearbyint pow rint sin sinh sqrt ' +
  'tan tanh trunc'
).split(' ');

/** Adds a binding for each foreign import. It coerces its arguments and its result, which lets them be `CDouble`s. */
export function withForeignImports(scope: Scope, decls: readonly Ast.Decl[], bindings: Bindings): Bindings {
  const signatures = new Map(bindings.signatures);
  const added = decls.flatMap((decl): FunctionBinding[][] => {
    if (decl.kind !== 'foreign') return [];
    const { at, callee } = decl;
    const name = qualify(scope.module, decl.name.text);
    signatures.set(name, resolveSignature(scope, decl.type).type);
    if (!FUNCTIONS.includes(callee) && !FUNCTIONS.includes(callee.replace(/f$/, ''))) {
      scope.report(
        at,
        `the foreign function \`${callee}\` is not supported: the machine runs no C\nThese are built in: ${FUNCTIONS.join(', ')}.`,
      );
      return [[{ kind: 'function', at, name, clauses: [plainClause([], { kind: 'error', at })] }]];
    }
    const params = (callee.startsWith('pow') ? ['x', 'y'] : ['x']).map(
      (text) => ({ kind: 'var', at, name: scope.supply.fresh(text) }) as const,
    );
    const coerced = (expr: Expr): Expr => call(at, knownValues.coerce, expr);
    const value = coerced(call(at, qualify(C_MATHS, `c_${callee}`), ...params.map(coerced)));
    const body = isAction(decl.type) ? call(at, knownValues.return, value) : value;
    return [[{ kind: 'function', at, name, clauses: [plainClause(params, body)] }]];
  });
  return added.length === 0 ? bindings : { signatures, groups: [...added, ...bindings.groups] };
}

function isAction(type: Ast.Type): boolean {
  const { head, args } = spine(type);
  return head.kind === 'con' && (head.name.text === '->' ? isAction(args[1]!) : head.name.text === 'IO');
}
