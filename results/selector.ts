/** How the names and values that people write in claims and tables are matched with those in records. */
import picomatch from 'picomatch';
import type { Selector } from './presentation.ts';

/** The keys of an operand that say what to read. All others say in which cells. */
export const sourceKeys = ['metric', 'published'];

/** For a swept parameter: the last or first point that has a value. */
export const extremes = ['largest', 'smallest'];

const multipliers: Readonly<Record<string, number>> = { k: 2 ** 10, m: 2 ** 20, g: 2 ** 30 };

/** One spelling for `Wide` and `wide`, for `off`, `no` and `false`, and for `32k` and `32768`. */
export function canonicalLevel(level: Selector[string]): string {
  const text = String(level).toLowerCase();
  if (text === 'false' || text === 'no') return 'off';
  if (text === 'true' || text === 'yes') return 'on';
  const words = /^(\d+)([kmg])$/.exec(text);
  return words ? String(Number(words[1]) * multipliers[words[2]!]!) : text;
}

export function sameLevel(a: Selector[string] | undefined, b: Selector[string] | undefined): boolean {
  return a !== undefined && b !== undefined && (a === b || canonicalLevel(a) === canonicalLevel(b));
}

export function isPattern(name: string): boolean {
  return name.includes('*');
}

/** The programs that a name or a pattern stands for. `Queens` will do for `reduceron/queens`. */
export function programsNamed(name: string, programs: readonly string[]): string[] {
  if (programs.includes(name)) return [name];
  if (name === '') return [];
  if (isPattern(name)) return programs.filter(matcher(name));
  const ending = `/${name.toLowerCase()}`;
  return programs.filter((program) => `/${program.toLowerCase()}`.endsWith(ending));
}

function matcher(pattern: string): (program: string) => boolean {
  const matches = picomatch([pattern, `**/${pattern}`], { nocase: true, dot: true });
  return (program) => matches(program);
}
