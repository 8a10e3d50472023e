/** The shortest names that still tell programs and variants apart. */
import type { Level, Variant } from '../../results/record.ts';

/** Values that say nothing without the name of their factor. */
const vague = /^(off|on|none|default|[\d.]+)$/;

/** Drops a folder that all the programs share. */
export function shortProgramNames(programs: readonly string[]): Map<string, string> {
  const folder = /^[\w.-]+\//.exec(programs[0] ?? '')?.[0] ?? '';
  const shared = programs.length > 1 && programs.every((program) => program.startsWith(folder) && program !== folder);
  return new Map(programs.map((program) => [program, shared ? program.slice(folder.length) : program]));
}

export function labelVariants(variants: readonly Variant[]): string[] {
  const brief = labelBy(variants, varyingKeys(variants), (level) => vague.test(String(level)));
  if (new Set(brief).size === variants.length && !brief.includes('')) return brief;
  const unshared = keysOf(variants).filter((key) => variants.some((levels) => levels[key] !== variants[0]![key]));
  return labelBy(variants, unshared, () => true).map((label) => label || 'default');
}

function labelBy(variants: readonly Variant[], keys: readonly string[], needsKey: (level: Level) => boolean): string[] {
  return variants.map((levels) =>
    Object.entries(levels)
      .filter(([key]) => keys.includes(key))
      .map(([key, level]) => (needsKey(level) ? `${key} ${level}` : level))
      .join(', '),
  );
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
  const text = listLevels(levels);
  return text ? `${name} (${text})` : name;
}

export function listLevels(levels: Variant): string {
  return Object.entries(levels)
    .map(([key, level]) => `${key} = ${level}`)
    .join(', ');
}
