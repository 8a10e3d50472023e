// The options of a user's pass, which are the factors `PASS.OPTION`.
import type { Level } from '../../results/record.ts';
import { quoted } from '../basics/wording.ts';
import { type Factor, type ParsedLevel, parseLevel } from './factors.ts';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TRUTHS = ['false', 'true'];

/** `given` is the option's value where the pass is named, if it has one there. Other values must be of its type. */
export function optionFactor(name: string, given?: unknown): Factor {
  const parse = (text: string): ParsedLevel => {
    if (typeof given === 'boolean') return parseLevel({ name, values: TRUTHS }, text);
    if (typeof given !== 'string' && NUMBER.test(text) && Number.isFinite(Number(text))) return { level: Number(text) };
    if (typeof given === 'number') return { problem: `${name} cannot be ${quoted(text)}; expected a number` };
    if (typeof given === 'object' && given !== null)
      return { problem: `${name} holds several values, so it cannot be a factor; name the pass once for each` };
    return { level: text };
  };
  return { name, description: '', parse };
}

/** What the pass is given for a level. */
export function optionValue(level: Level, given?: unknown): unknown {
  return typeof given !== 'string' && TRUTHS.includes(String(level)) ? level === 'true' : level;
}
