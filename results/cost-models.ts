/** Which version of each machine's costs a folder's cycles come from. Cycles under two versions do not compare. */
import type { ResultFolder } from './folder.ts';

type Counted = Pick<ResultFolder, 'manifest' | 'records'>;

export function costModelKey(machine: string | number, profile: string | number): string {
  return `${machine}/${profile}`;
}

/** A manifest that does not say is from before any cost was corrected. */
export function costModelsOf({ manifest, records }: Counted): Record<string, number> {
  const counted = records.filter(({ variant }) => 'machine' in variant && 'profile' in variant);
  const first = counted.map(({ variant }) => [costModelKey(variant.machine!, variant.profile!), 1]);
  return { ...(manifest.costModels ?? Object.fromEntries(first)) };
}

/** A sentence if the folders have counted one machine's cycles under different cost models. */
export function differenceInCostModels(folders: readonly Counted[]): string | undefined {
  const all = folders.map(costModelsOf);
  const differing = [...new Set(all.flatMap(Object.keys))].sort().flatMap((key) => {
    const versions = [...new Set(all.flatMap((models) => models[key] ?? []))];
    return versions.length > 1 ? `${versions.join(' and ')} for ${key.replace('/', ' on ')}` : [];
  });
  if (differing.length === 0) return undefined;
  return `the cycles come from different cost models (${differing.join('; ')}), so a difference may be a corrected cost`;
}
