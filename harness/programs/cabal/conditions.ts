// Cabal's conditions and ranges of versions. Both are Boolean expressions, and differ only in their tests.
import { GHC_VERSION } from '../../../compiler/syntax/cpp/versions.ts';
import { quoted } from '../../basics/wording.ts';
import type { Entry } from './fields.ts';

/** By their names in lower case. */
export type Flags = ReadonlyMap<string, boolean>;

type Fail = Entry['fail'];

/** `test` matches one test at the start of what is left, and `judge` says whether it holds. */
function evaluate(text: string, test: RegExp, judge: (match: RegExpExecArray) => boolean, fail: Fail): boolean {
  let rest = text.trim();
  const eat = (pattern: RegExp): RegExpExecArray | null => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length).trimStart();
    return match;
  };
  const stuck = (): never =>
    fail(rest ? `cannot read ${quoted(rest)} in ${quoted(text)}` : `${quoted(text)} ends too soon`);
  const several = (operator: RegExp, operand: () => boolean): boolean[] => {
    const values = [operand()];
    while (eat(operator)) values.push(operand());
    return values;
  };
  const either = (): boolean => several(/^\|\|/, () => several(/^&&/, single).every(Boolean)).some(Boolean);
  const single = (): boolean => {
    if (eat(/^!/)) return !single();
    if (!eat(/^\(/)) return judge(eat(test) ?? stuck());
    const value = either();
    return eat(/^\)/) ? value : stuck();
  };
  const value = either();
  return rest === '' ? value : stuck();
}

const BOUND = /^(?:-(any|none)|(\^>=|[<>=]=|[<>])\s*(\{[\d.,\s]*\}|\d+(?:\.\d+)*(?:\.\*)?))/;

export function inRange(version: string, range: string, fail: Fail): boolean {
  if (range.trim() === '') return true;
  const numbers = (text: string): number[] => text.split('.').map(Number);
  const meets = (operator: string, bound: string): boolean => {
    const [ours, theirs] = [numbers(version), numbers(bound.replace('.*', ''))];
    const differing = theirs.findIndex((part, index) => part !== (ours[index] ?? -1));
    const order = differing < 0 ? ours.length - theirs.length : (ours[differing] ?? -1) - theirs[differing]!;
    if (bound.endsWith('*')) return differing < 0;
    if (operator === '^>=') return order >= 0 && [0, 1].every((index) => (ours[index] ?? 0) === (theirs[index] ?? 0));
    return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
  };
  const judge = ([, word, operator, bounds]: RegExpExecArray): boolean =>
    word ? word === 'any' : (bounds!.match(/[\d.*]+/g) ?? []).some((bound) => meets(operator!, bound));
  return evaluate(range, BOUND, judge, fail);
}

const TEST =
  /^(?:(true|false)\b|(flag|os|arch|impl)\s*\(\s*([\w-]+?)(?=[\s<>=^()]|-any|-none)((?:[^()]|\([^()]*\))*)\))/i;

/** The compiler is GHC 9.0.2 on x86-64 Linux, wherever thunkbench runs. */
export function holds({ text, fail }: Entry, flags: Flags): boolean {
  const judge = (match: RegExpExecArray): boolean => {
    const [, truth, test, name = '', range = ''] = match.map((part) => part?.toLowerCase());
    if (test === 'flag') return flags.get(name) ?? fail(`there is no flag ${quoted(name)}`);
    if (test === 'impl') return inRange(GHC_VERSION, range, fail) && name === 'ghc';
    return (
      truth === 'true' || (test === 'os' && name === 'linux') || (test === 'arch' && /^(x86_64|amd64)$/.test(name))
    );
  };
  return evaluate(text, TEST, judge, fail);
}
