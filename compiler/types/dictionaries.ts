// The bodies of instances, which become dictionaries, and the default methods of classes.
import { knownValues } from '../known.ts';
import { quote, sourceName } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import type { Position } from '../source/diagnostic.ts';
import { checkSigned, withWantedsSimplified } from './bindings.ts';
import type { Checker } from './checker.ts';
import { coercible } from './coercible.ts';
import { hasDictionary } from './constraints.ts';
import type { ClassInfo, Instance } from './environment.ts';
import { withExtremes } from './extremes.ts';
import { printPredicate } from './print.ts';
import { abstracted, applied, type Binding, DICTIONARY, reference, type Term } from './terms.ts';
import {
  bound,
  forall,
  pairUp,
  type Predicate,
  prune,
  spine,
  substitute,
  substitutePredicate,
  type Type,
  unknown,
} from './type.ts';
import { signatureType } from './written.ts';

/** An instance with the source of its methods: their equations, or the type whose instance has them. */
export interface InstanceSource {
  readonly at: Position;
  readonly instance: Instance;
  readonly methods: (() => readonly Written.MethodBinding[]) | { readonly via: Type };
}

export interface DictionaryTerm {
  readonly name: string;
  readonly className: string;
  /** The constructor of the instance's first type. */
  readonly typeName?: string;
  readonly params: readonly string[];
  /** The superclasses' dictionaries and then the methods. Each is a global applied to dictionaries. */
  readonly fields: readonly Term[];
}

type Method = ClassInfo['methods'][number];

export function defaultMethodName(method: string): string {
  return `${method}@default`;
}

export function checkDefaultMethods(checker: Checker, decl: Written.ClassDecl): Binding[] {
  const { name: className, params, methods } = checker.env.classInfo(decl.name)!;
  return decl.defaults.flatMap((binding) => {
    const { defaultType, type } = methods.find(({ name }) => name === binding.name)!;
    const own = defaultType ?? type;
    const signature = own === unknown ? own : forall(params, [{ className, types: params.map(bound) }], own);
    const term = checker.recovering(binding.at, () =>
      withWantedsSimplified(checker, () => checkSigned(checker, binding, signature, 2)),
    );
    return term ? [{ kind: 'value', name: defaultMethodName(binding.name), term }] : [];
  });
}

export function checkInstance(
  checker: Checker,
  { at, instance, methods: source }: InstanceSource,
): { dictionary: DictionaryTerm; bindings: Binding[] } {
  const { className } = instance.head;
  const info = checker.env.classInfo(className)!;
  const written = typeof source === 'function' ? withExtremes(source()) : [];
  return checker.scoped(() => {
    const { rigids, params } = checker.open(instance.vars, instance.context);
    checker.name(rigids);
    const head = substitutePredicate(instance.head, rigids);
    const chosen = pairUp(info.params, head.types);
    const withParams = (name: string): Term => applied(reference(name), params.map(reference));
    const cause = (): string => `the instance ${printPredicate(head)}`;
    // What is wrong with a borrowed or default method is likely to be wrong with them all.
    const unit = { failed: false, tainted: false };
    const attempt = <Result>(work: () => Result, place?: Position): Result | undefined =>
      checker.recovering(place ?? at, () => withWantedsSimplified(checker, work), place ? undefined : unit);
    const supers =
      attempt(() =>
        checker.wantAll(
          info.supers.map((each) => substitutePredicate(each, chosen)),
          at,
          cause,
        ),
      ) ?? [];

    const bindings: Binding[] = [];
    const fields = info.methods.map((method) => {
      const binding = written.find(({ name }) => name === method.name);
      const fallback = applied(reference(defaultMethodName(method.name)), [withParams(instance.name)]);
      if (!binding && method.hasDefault && !method.defaultType && !('via' in source)) return fallback;
      const type = substitute(method.type, chosen);
      const check = (): Term => {
        if ('via' in source) return borrowedMethod(checker, at, method, head, substitute(source.via, rigids));
        if (binding) return checkMethod(checker, binding, type);
        if (!method.defaultType) return overDictionaries(checker, type, () => missingMethod(method.name, at));
        const actual = { term: fallback, type: substitute(method.defaultType, chosen) };
        return checker.subsume(actual, type, at, () => `the default for ${quote(method.name)}`);
      };
      const term = attempt(check, binding?.at);
      const name = `${instance.name}@${sourceName(method.name)}`;
      if (term) bindings.push({ kind: 'value', name, term: abstracted(params, term) });
      return withParams(name);
    });
    const subject = head.types[0] && spine(head.types[0]).head;
    const typeName = subject?.kind === 'con' ? subject.name : undefined;
    return {
      dictionary: { name: instance.name, className, typeName, params, fields: [...supers, ...fields] },
      bindings,
    };
  });
}

function checkMethod(checker: Checker, binding: Written.MethodBinding, type: Type): Term {
  if (!binding.signature) return checkSigned(checker, binding, type, 0);
  // The instance's variables are in scope in the signature even where they are not in the equations.
  const own = signatureType(checker, binding.signature);
  const term = checkSigned(checker, binding, own, 1);
  return checker.subsume(
    { term, type: own },
    type,
    binding.signature.at,
    () => `this signature of ${quote(binding.name)}`,
  );
}

/** The method of the instance for `via`, which differs from the last type of `head` only by newtypes. */
function borrowedMethod(checker: Checker, at: Position, method: Method, head: Predicate, via: Type): Term {
  const { params } = checker.env.classInfo(head.className)!;
  const lender = { ...head, types: [...head.types.slice(0, -1), via] };
  const [from, to] = [lender, head].map(({ types }) => substitute(method.type, pairUp(params, types))) as [Type, Type];
  const cause = (): string => `deriving ${quote(method.name)} for ${printPredicate(head)}`;
  checker.want(coercible(from, to), at, cause);
  const term = applied(reference(method.name), [checker.want(lender, at, cause)]);
  return overDictionaries(checker, to, (dictionaries) => applied(term, dictionaries));
}

/** A function of the dictionaries that something of this type takes first. */
function overDictionaries(checker: Checker, type: Type, body: (dictionaries: Term[]) => Term): Term {
  const params: string[] = [];
  for (let scheme = prune(type); scheme.kind === 'forall'; scheme = prune(scheme.body))
    params.push(...scheme.context.filter(hasDictionary).map(() => checker.freshName(DICTIONARY)));
  return abstracted(params, body(params.map(reference)));
}

function missingMethod(name: string, at: Position): Term {
  const after = `: No instance nor default method for class operation ${sourceName(name)}`;
  return applied(reference(knownValues.noMethod), [{ kind: 'place', at, before: '', after }]);
}
