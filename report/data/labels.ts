/** The shortest names that still tell programs and variants apart, unless the experiment has its own. */
import type { Labels } from '../../results/presentation.ts';
import type { Level, Variant } from '../../results/record.ts';
import { sameLevel } from '../../results/selector.ts';

export type LevelLabels = Labels['variants'];

/** Drops a folder that all the programs share. */
export function shortProgramNames(programs: readonly string[]): Map<string, string> {
  const folder = /^[\w.-]+\//.exec(programs[0] ?? '')?.[0] ?? '';
  const shared = programs.length > 1 && programs.every((program) => program.startsWith(folder) && program !== folder);
  return new Map(programs.map((program) => [program, shared ? program.slice(folder.length) : program]));
}

export function labelVariants(variants: readonly Variant[], labels?: LevelLabels): string[] {
  const varying = varyingKeys(variants);
  const unshared = keysOf(variants).filter((key) => variants.some((levels) => levels[key] !== variants[0]![key]));
  const areDistinct = (names: readonly string[]): boolean =>
    new Set(names).size === variants.length && !names.includes('');
  const brief = variants.map((levels) => labelBy(levels, varying, labels));
  if (areDistinct(brief)) return brief;
  const full = variants.map((levels) => labelBy(levels, unshared, labels, () => true) || 'default');
  return areDistinct(full) || !labels ? full : labelVariants(variants);
}

/** Such as `wide + heap 4096`. A parameter of a machine or a pass is named without its owner, as in `width 4`. */
export function labelBy(levels: Variant, keys: readonly string[], labels?: LevelLabels, needsKey = isVague): string {
  const own = (key: string, level: Level): string =>
    needsKey(level) || key.includes('.') ? `${key.replace(/.*\./, '')} ${level}` : String(level);
  const shown = Object.entries(levels).filter(([key]) => keys.includes(key));
  // An empty label leaves its part out, unless that leaves nothing.
  const parts = shown.map(([key, level]) => labelOfLevel(labels, key, level) ?? own(key, level)).filter(Boolean);
  return (parts.length > 0 ? parts : shown.map(([key, level]) => own(key, level))).join(' + ');
}

export function labelOfLevel(labels: LevelLabels, factor: string, level: Level): string | undefined {
  if (!labels || !Object.hasOwn(labels, factor)) return undefined;
  return Object.entries(labels[factor]!).find(([name]) => sameLevel(name, level))?.[1];
}

/** Whether a value says nothing without the name of its factor. */
function isVague(level: Level): boolean {
  return /^(off|on|none|default|[\d.]+)$/.test(String(level));
}

export function keysOf(all: readonly Variant[]): string[] {
  return [...new Set(all.flatMap(Object.keys))];
}

/** The keys that have more than one value, among those that have them at all. */
export function varyingKeys(all: readonly Variant[]): string[] {
  return keysOf(all).filter((key) => new Set(all.flatMap((levels) => levels[key] ?? [])).size > 1);
}

/** Such as `queens (n = 8)`. */
export function describeLevels(name: string, levels: Variant): string {
  const settings = describeSettings(levels);
  return settings ? `${name} (${settings})` : name;
}

export function describeSettings(levels: Variant): string {
  return Object.entries(levels)
    .map(([key, level]) => `${key} = ${level}`)
    .join(', ');
}
