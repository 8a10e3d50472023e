// Declaration groups (Report §4.5): those with a signature are checked, the others inferred and generalised.
import { namesOf } from '../scope/bindings.ts';
import { isConstructorName, isGlobal, quote, sourceName } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { type Checker, Rejection } from './checker.ts';
import { checkClauses, checkFunction } from './clauses.ts';
import { inferVariable } from './application.ts';
import { withForce } from './force.ts';
import { generalise } from './generalise.ts';
import { checkPattern } from './patterns.ts';
import { simplify } from './solve.ts';
import { abstracted, applied, type Binding, reference, type Term } from './terms.ts';
import { leavesOf, meta, prune, type Type, unknown } from './type.ts';
import { signatureType } from './written.ts';

/** How one declaration is attempted. At the top level a type error ends only that one, which then gives nothing. */
type Attempt = <Result>(declaration: Pick<Written.Binding, 'at'>, work: () => Result) => Result | undefined;

export function checkLocalBindings(checker: Checker, bindings: Written.Bindings): Binding[] {
  if (bindings.groups.length === 0) return [];
  const attempt: Attempt = (_, work) => work();
  return checkGroups(checker, bindings.groups, declareSignatures(checker, bindings, attempt), attempt);
}

export function checkTopBindings(checker: Checker, bindings: Written.Bindings): Binding[] {
  const attempt: Attempt = ({ at }, work) => checker.recovering(at, () => withWantedsSimplified(checker, work));
  return checkGroups(checker, bindings.groups, declareSignatures(checker, bindings, attempt), attempt);
}

/** Does `work`, and then solves what it can of the constraints that arose; nothing if one cannot hold. */
export function withWantedsSimplified<Result>(checker: Checker, work: () => Result): Result | undefined {
  const mark = checker.wanteds.length;
  const result = work();
  simplify(checker, checker.wanteds.splice(mark), checker.wanteds);
  return checker.unit.failed ? undefined : result;
}

function declareSignatures(checker: Checker, { signatures }: Written.Bindings, attempt: Attempt): Map<string, Type> {
  // `f, g :: T` is one signature, to be read, and found wrong, once.
  const meanings = new Map(
    [...new Set(signatures.values())].map((type) => [type, attempt(type, () => signatureType(checker, type))]),
  );
  const declared = new Map(
    [...signatures].map(([name, type]) => [name, withForce(checker, name, meanings.get(type) ?? unknown)]),
  );
  for (const [name, type] of declared) define(checker, name, type, true);
  return declared;
}

/** A local variable is closed if all that it uses is, and its type has no free variable. */
function define(checker: Checker, name: string, type: Type, usesOnlyClosed: boolean): void {
  checker.variables.set(name, type);
  if (!checker.has('MonoLocalBinds') || isGlobal(name)) return;
  const isClosed = usesOnlyClosed && !leavesOf([type]).some(({ kind }) => kind === 'meta' || kind === 'rigid');
  if (!isClosed) checker.openVariables.set(name, checker.level);
}

function checkGroups(
  checker: Checker,
  groups: Written.Bindings['groups'],
  signatures: ReadonlyMap<string, Type>,
  attempt: Attempt,
): Binding[] {
  return groups.flatMap((group) => {
    const only = group[0]!;
    if (only.kind !== 'function' || !signatures.has(only.name)) return inferGroup(checker, group, signatures, attempt);
    const term = attempt(only, () => checkSigned(checker, only, signatures.get(only.name)!, 1, only.name));
    return term ? [{ kind: 'value', name: only.name, term }] : [];
  });
}

export function checkSigned(
  checker: Checker,
  binding: Written.FunctionBinding,
  signature: Type,
  scopes: number,
  signatureOf?: string,
): Term {
  checker.unit.tainted ||= signature === unknown;
  return checker.polymorphic(signature, (type) => checkEquations(checker, binding, type), scopes, signatureOf);
}

function checkEquations(checker: Checker, { at, name, clauses }: Written.FunctionBinding, type: Type): Term {
  return checkFunction(checker, clauses, type, { at, what: `function ${sourceName(name)}` });
}

function inferGroup(
  checker: Checker,
  group: readonly Written.Binding[],
  signatures: ReadonlyMap<string, Type>,
  attempt: Attempt,
): Binding[] {
  const names = [...new Set(group.flatMap(namesOf))];
  const mark = checker.wanteds.length;
  const usedBefore = checker.outermostUse;
  checker.outermostUse = Infinity;
  const { inferred, givens } = checker.scoped(() => {
    checker.open([], []);
    for (const name of names) {
      const signature = signatures.get(name);
      checker.variables.set(
        name,
        signature && prune(signature).kind !== 'forall' ? signature : meta(checker.level, true),
      );
      checker.recursiveUses.set(name, []);
    }
    const results = group.map((binding) => {
      const result = attempt(binding, () => inferBinding(checker, binding));
      if (!result) for (const name of names) checker.variables.set(name, unknown);
      return result;
    });
    return { inferred: results.filter((result) => result !== undefined), givens: checker.givens };
  });

  // The monomorphism restriction (Report §4.5.5).
  const isValue = ({ name, clauses }: Written.FunctionBinding): boolean =>
    clauses[0]!.patterns.length === 0 &&
    !checker.has('NoMonomorphismRestriction') &&
    !isConstructorName(sourceName(name));
  const restricted = group.some((binding) => binding.kind === 'pattern' || isValue(binding));
  const isClosed = checker.outermostUse > checker.level;
  checker.outermostUse = Math.min(usedBefore, checker.outermostUse);
  const hasScheme = names.some((name) => signatures.has(name));
  const limit = !isClosed && !hasScheme ? 'monomorphic' : restricted ? 'restricted' : 'none';
  const types = names.map((name) => checker.variables.get(name)!);
  const { schemes, params } = generalise(checker, types, checker.wanteds.splice(mark), givens, limit);
  const failed = isGlobal(names[0] ?? '') && checker.unit.failed;
  names.forEach((name, i) => {
    for (const use of checker.recursiveUses.get(name)!) use.term = applied(reference(name), params.map(reference));
    checker.recursiveUses.delete(name);
    define(checker, name, failed ? unknown : schemes[i]!, isClosed);
  });

  for (const name of names.filter((candidate) => signatures.has(candidate))) {
    attempt(group[0]!, () => checkPatternSignature(checker, name, signatures.get(name)!, group[0]!));
    checker.variables.set(name, signatures.get(name)!);
  }
  return inferred.map((binding) =>
    binding.kind === 'value' ? { ...binding, term: abstracted(params, binding.term) } : binding,
  );
}

function inferBinding(checker: Checker, binding: Written.Binding): Binding {
  if (binding.kind === 'function') {
    return {
      kind: 'value',
      name: binding.name,
      term: checkEquations(checker, binding, checker.variables.get(binding.name)!),
    };
  }
  const { at, rhs } = binding;
  const type = checker.fresh();
  // What a constructor hides or assumes goes no further than the pattern.
  const pattern = checker.scoped(() => checkPattern(checker, binding.pattern, type));
  const site = { at, what: 'a pattern binding' };
  return {
    kind: 'pattern',
    pattern,
    site,
    term: { kind: 'function', clauses: checkClauses(checker, [{ at, patterns: [], rhs }], [], type), site },
  };
}

/** A variable of a pattern binding is inferred as if it had no signature, and must then be at least that general. */
function checkPatternSignature(checker: Checker, name: string, signature: Type, { at }: Written.Binding): void {
  const scheme = prune(signature);
  if (scheme.kind !== 'forall') return;
  if (scheme.context.length > 0) {
    throw new Rejection(
      at,
      `${quote(name)} is bound by a pattern, so by the monomorphism restriction its signature can have no context`,
    );
  }
  checker.polymorphic(signature, (expected) => {
    const { term, type } = inferVariable(checker, { at, name });
    checker.expect(at, expected, type);
    return term;
  });
}
