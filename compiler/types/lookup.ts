// Which instance a constraint takes, where several overlap.
import type { Environment, Instance } from './environment.ts';
import { match, overlap, renamedApart } from './match.ts';
import { hasFamily, metasOf, type Predicate, type Substitution, substitutePredicate, type Type } from './type.ts';

export interface Found {
  readonly instance: Instance;
  readonly chosen: Map<string, Type>;
}

/** The instances that match, but for those that a more specific one hides. */
function mostSpecific(env: Environment, { className, types }: Predicate): Found[] {
  const matching = env.instancesOf(className, types[0]).flatMap((instance) => {
    const chosen = match(instance.head.types, types);
    return chosen ? [{ instance, chosen }] : [];
  });
  const best = matching.filter(
    ({ instance }) =>
      !matching.some((other) => other.instance !== instance && match(instance.head.types, other.instance.head.types)),
  );
  const coherent = best.filter(({ instance }) => instance.overlap !== 'incoherent');
  return coherent.length > 0 ? coherent : best.slice(0, 1);
}

/** The most specific instance that matches, whatever the variables of `predicate` may turn out to be. */
export function findInstance(env: Environment, predicate: Predicate): Found | undefined {
  return mostSpecific(env, predicate)[0];
}

/** Says to wait if solving a meta may change the choice, and `overlap` if nothing can settle it. */
export function chooseInstance(env: Environment, predicate: Predicate): Found | 'wait' | 'overlap' | undefined {
  const { className, types } = predicate;
  const [found, ...others] = mostSpecific(env, predicate);
  if (found?.instance.overlap === 'incoherent') return found;
  const isOpen = metasOf(types).length > 0;
  if (!isOpen && !found) return undefined;
  const rivals = (rigidsToo: boolean): Instance[] =>
    env
      .instancesOf(className, types[0])
      .filter(({ head, overlap: pragma }) => (pragma !== 'incoherent' || !found) && !match(head.types, types))
      .filter(({ head }) => overlap(head.types.map(renamedApart), types, rigidsToo));
  if (isOpen && rivals(false).length > 0) return 'wait';
  if (!found) return undefined;
  // Instances without pragmas are taken as incoherent, which older programs rely on.
  const dependsOnCaller =
    (found.instance.overlap || env.hasOverlapPragma(className) || hasFamily(types)) && rivals(true).length > 0;
  return others.length > 0 || dependsOnCaller ? 'overlap' : found;
}

export function premisesOf({ head, context, via }: Instance, chosen: Substitution): Predicate[] {
  const premises = via ? [{ className: head.className, types: [...head.types.slice(0, -1), via] }] : context;
  return premises.map((premise) => substitutePredicate(premise, chosen));
}
