// As much of GNU make as nofib's Makefiles use to describe a program. Nothing in one is ever run.
import { resolve } from 'node:path';
import { readText } from '../../compiler/source/text.ts';
import { kindOf } from '../host/paths.ts';

const DEEPEST_REFERENCE = 16;
const LONGEST_VALUE = 64 * 1024;

/** The line by which a Makefile takes in nofib's own settings. */
export const BOILERPLATE = /^include\s+\$\(TOP\)\/mk\/boilerplate\.mk/m;

/** Where the reader is in a conditional: in the branch that is taken, before it or after it. */
type Branch = 'taken' | 'before' | 'after';

export class Makefile {
  private readonly variables: Map<string, string>;
  /** The variables that were set with `:=`. What is appended to one of these is expanded at once. */
  private readonly simple = new Set<string>();
  /** The rules for each target. One that has no commands only adds prerequisites. */
  private readonly rules = new Map<string, { prerequisites: string[]; recipe: string[] }[]>();

  /**
   * `given` are the variables on make's command line, which only `override` can change. `boilerplate` are those that
   * nofib's own settings assign, at the line that includes them. Of other includes, those in `folder` are followed.
   */
  constructor(
    folder: string,
    private readonly given: Readonly<Record<string, string>> = {},
    private readonly boilerplate: Readonly<Record<string, string>> = {},
  ) {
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
    const rules = this.rules.get(target) ?? [];
    const rule = rules.findLast(({ recipe }) => recipe.length > 0) ?? rules[0];
    if (rule === undefined) return undefined;
    const automatic = { '@': target, '<': rule.prerequisites[0] ?? '' };
    return rule.recipe.map((line) => this.expand(line, automatic));
  }

  private read(folder: string, chain: readonly string[]): void {
    const conditions: Branch[] = [];
    const isLive = (): boolean => conditions.every((branch) => branch === 'taken');
    let recipe: string[] | undefined;
    for (const whole of readText(resolve(folder, chain.at(-1)!))
      .replace(/[ \t]*\\\n[ \t]*/g, ' ')
      .split('\n')) {
      if (recipe && whole.startsWith('\t')) {
        if (isLive()) recipe.push(whole.trim());
        continue;
      }
      const line = whole.replace(/(?<!\\)#.*/, '').trim();
      if (line === '' || this.conditional(line, conditions) || !isLive()) continue;
      recipe = undefined;
      const assignment = /^((?:(?:export|override)\s+)*)([^\s:=+?]+)\s*(::|[:+?]?)=\s*(.*)$/.exec(line);
      const included = /^-?include\s+([\w.-]+)$/.exec(line)?.[1];
      const rule = /^([^:=]+)::?(.*)$/.exec(line);
      if (assignment) {
        const name = this.expand(assignment[2]!);
        const mayChange = !Object.hasOwn(this.given, name) || assignment[1]!.includes('override');
        if (mayChange) this.assign(name, assignment[3]!, assignment[4]!);
      } else if (BOILERPLATE.test(line)) {
        for (const [name, value] of Object.entries(this.boilerplate)) this.assign(name, '', value);
      } else if (included && !chain.includes(included) && kindOf(resolve(folder, included)) === 'file') {
        this.read(folder, [...chain, included]);
      } else if (rule) {
        const made = { prerequisites: shellWords(this.expand(rule[2]!)), recipe: (recipe = []) };
        for (const target of shellWords(this.expand(rule[1]!))) {
          this.rules.set(target, [...(this.rules.get(target) ?? []), made]);
        }
      }
    }
  }

  private assign(name: string, operator: string, value: string): void {
    const before = this.variables.get(name);
    if (operator === '?' && before !== undefined) return;
    if (operator.startsWith(':')) this.simple.add(name);
    else if (operator !== '+') this.simple.delete(name);
    const text = this.simple.has(name) ? this.expand(value).replaceAll('$', () => '$$') : value;
    this.variables.set(name, operator === '+' && before ? `${before} ${text}` : text);
  }

  /** Whether the line opens, turns or closes a conditional, which it then does to `conditions`. */
  private conditional(line: string, conditions: Branch[]): boolean {
    const [, turn, negated, kind, operands = ''] = /^(else\s+)?if(n?)(eq|def)\b\s*(.*)$/.exec(line) ?? [];
    if (line === 'endif') {
      conditions.pop();
    } else if (kind !== undefined || line === 'else') {
      const isOpen = (kind !== undefined && turn === undefined) || conditions.pop() === 'before';
      const holds = kind === undefined || this.holds(kind, operands) === (negated === '');
      conditions.push(isOpen ? (holds ? 'taken' : 'before') : 'after');
    } else {
      return false;
    }
    return true;
  }

  /** The test of an `ifeq` or an `ifdef`. */
  private holds(kind: string, operands: string): boolean {
    const text = this.expand(operands);
    if (kind === 'def') return Boolean(this.variables.get(text.trim()));
    const [left = '', right = ''] = /^\((.*),(.*)\)$/.exec(text)?.slice(1) ?? shellWords(text);
    return left.trim() === right.trim();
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

export function shellWords(text: string): string[] {
  const words = text.match(/(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s'"\\])+/g) ?? [];
  return words.map((word) =>
    word.replace(/'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g, (_, single, double?: string, escaped?: string) => {
      return single ?? double?.replace(/\\(["\\$])/g, '$1') ?? escaped;
    }),
  );
}
