// As much of GNU make as nofib's Makefiles use to describe a program. Nothing in one is ever run.
import { resolve } from 'node:path';
import { readText } from '../../compiler/source/text.ts';
import { kindOf } from '../paths.ts';

const DEEPEST_REFERENCE = 16;
const LONGEST_VALUE = 64 * 1024;

export class Makefile {
  private readonly variables: Map<string, string>;
  /** The commands that make each target, with the target's prerequisites. */
  private readonly rules = new Map<string, { prerequisites: string[]; recipe: string[] }>();

  /** `given` are variables set on make's command line. Only includes from the file's own folder are followed. */
  constructor(folder: string, given: Readonly<Record<string, string>>) {
    this.variables = new Map(Object.entries(given));
    this.read(folder, ['Makefile']);
  }

  has(name: string): boolean {
    return this.variables.has(name);
  }

  /** The variable's value, split as a shell would split it. */
  words(name: string): string[] {
    return shellWords(this.expand(`$(${name})`));
  }

  /** The commands that make `target`, if it has a rule. */
  recipe(target: string): string[] | undefined {
    const rule = this.rules.get(target);
    if (rule === undefined) return undefined;
    const automatic = { '@': target, '<': rule.prerequisites[0] ?? '' };
    return rule.recipe.map((line) => this.expand(line, automatic));
  }

  private read(folder: string, chain: readonly string[]): void {
    const conditions: boolean[] = [];
    let recipe: string[] | undefined;
    for (const whole of readText(resolve(folder, chain.at(-1)!))
      .replace(/[ \t]*\\\n[ \t]*/g, ' ')
      .split('\n')) {
      if (recipe && whole.startsWith('\t')) {
        if (conditions.every(Boolean)) recipe.push(whole.trim());
        continue;
      }
      const line = whole.replace(/(?<!\\)#.*/, '').trim();
      if (line === '' || this.conditional(line, conditions) || !conditions.every(Boolean)) continue;
      recipe = undefined;
      const assignment = /^(?:(?:export|override)\s+)*([^\s:=+?]+)\s*([:+?]?)=\s*(.*)$/.exec(line);
      const included = /^-?include\s+([\w.-]+)$/.exec(line)?.[1];
      const rule = /^([^:=]+)::?(.*)$/.exec(line);
      if (assignment) {
        this.assign(this.expand(assignment[1]!), assignment[2]!, assignment[3]!);
      } else if (included && !chain.includes(included) && kindOf(resolve(folder, included)) === 'file') {
        this.read(folder, [...chain, included]);
      } else if (rule) {
        const made = { prerequisites: shellWords(this.expand(rule[2]!)), recipe: (recipe = []) };
        for (const target of shellWords(this.expand(rule[1]!))) this.rules.set(target, made);
      }
    }
  }

  private assign(name: string, operator: string, value: string): void {
    const before = this.variables.get(name);
    if (operator === '+') this.variables.set(name, `${before ?? ''} ${value}`);
    else if (operator === ':')
      this.variables.set(
        name,
        this.expand(value).replaceAll('$', () => '$$'),
      );
    else if (operator === '' || before === undefined) this.variables.set(name, value);
  }

  /** Whether the line opens, turns or closes a conditional, which it then does to `conditions`. */
  private conditional(line: string, conditions: boolean[]): boolean {
    const opening = /^if(n?)(eq|def)\b\s*(.*)$/.exec(line);
    if (opening) {
      const text = this.expand(opening[3]!);
      const [left = '', right = ''] = /^\((.*),(.*)\)$/.exec(text)?.slice(1) ?? shellWords(text);
      const holds = opening[2] === 'def' ? this.words(text).length > 0 : left.trim() === right.trim();
      conditions.push(holds === (opening[1] === ''));
    } else if (line === 'else') conditions.push(!conditions.pop());
    else if (line === 'endif') conditions.pop();
    else return false;
    return true;
  }

  /** A call of one of make's functions expands to nothing, as an unset variable does. */
  private expand(text: string, automatic: Readonly<Record<string, string>> = {}, depth = 0): string {
    if (depth > DEEPEST_REFERENCE) return '';
    let room = LONGEST_VALUE;
    return text.replace(/\$(?:\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\}|(.))/g, (_, round, curly, single) => {
      if (single === '$') return '$';
      const name = this.expand(round ?? curly ?? single, automatic, depth + 1);
      const defined = Object.hasOwn(automatic, name) ? automatic[name] : this.variables.get(name);
      const value = room > 0 && defined !== undefined ? this.expand(defined, automatic, depth + 1) : '';
      room -= value.length + 1;
      return value;
    });
  }
}

function shellWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/g) ?? [];
  return words.map((word) =>
    word.replace(/'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g, (_, single, double?: string, escaped?: string) => {
      return single ?? double?.replace(/\\(["\\$])/g, '$1') ?? escaped;
    }),
  );
}
