/** The shortest names that still tell programs and variants apart. */
import type { Level, Variant } from '../../results/record.ts';

/** Drops a folder that all the programs share. */
export function shortProgramNames(programs: readonly string[]): Map<string, string> {
  const folder = /^[\w.-]+\//.exec(programs[0] ?? '')?.[0] ?? '';
  const shared = programs.length > 1 && programs.every((program) => program.startsWith(folder) && program !== folder);
  return new Map(programs.map((program) => [program, shared ? program.slice(folder.length) : program]));
}

export function labelVariants(variants: readonly Variant[]): string[] {
  const varying = varyingKeys(variants);
  const brief = variants.map((levels) => labelBy(levels, varying));
  if (new Set(brief).size === variants.length && !brief.includes('')) return brief;
  const unshared = keysOf(variants).filter((key) => variants.some((levels) => levels[key] !== variants[0]![key]));
  return variants.map((levels) => labelBy(levels, unshared, () => true) || 'default');
}

/** Such as `wide + heap 4096`. A parameter of a machine or a pass is named without its owner, as in `width 4`. */
export function labelBy(levels: Variant, keys: readonly string[], needsKey = isVague): string {
  return Object.entries(levels)
    .filter(([key]) => keys.includes(key))
    .map(([key, level]) => (needsKey(level) || key.includes('.') ? `${key.replace(/.*\./, '')} ${level}` : level))
    .join(' + ');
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
