// Macro expansion as in the traditional mode of the C preprocessor, which is how GHC runs it: there is no `#` or `##`,
// a parameter is replaced inside quotes too, and a lone `'` hides the rest of its line.
import plur from 'plur';
import { MAX_EXPANSION, MAX_NESTING } from '../limits.ts';

/** A mistake in a directive or in the use of a macro. */
export class CppError extends Error {}

interface Macro {
  readonly params?: readonly string[];
  readonly body: string;
}

export const QUOTED = String.raw`"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?`;

/** Stands for a C comment until expansion is over: it parts two names, and then joins what they have become. */
export const COMMENT = '\0';

const NAME = /[A-Za-z_]\w*/g;
const DEFINITION = /^([A-Za-z_]\w*)(?:\(([^)]*)\)|(?!\())(.*)$/s;

/** Gives the next line of the file, when the arguments of a macro run on to it. */
type MoreText = () => string | undefined;

export class Macros {
  private readonly table = new Map<string, Macro>();
  private readonly active = new Set<string>();
  private depth = 0;
  private added = 0;

  /** Takes what follows `#define`. */
  define(definition: string): void {
    const [, name, list, body] = DEFINITION.exec(definition) ?? [];
    const params = list?.trim() === '' ? [] : list?.split(',').map((param) => param.trim());
    if (name === undefined || params?.some((param) => !/^[A-Za-z_]\w*$/.test(param))) {
      throw new CppError('expected `#define NAME text` or `#define NAME(a, b) text`');
    }
    this.table.set(name, { params, body: body!.replaceAll(COMMENT, params ? COMMENT : '').trim() });
  }

  undefine(name: string): void {
    this.table.delete(name);
  }

  has(name: string): boolean {
    return this.table.has(name);
  }

  /** Counts text that the file itself does not hold. */
  charge(characters: number): void {
    this.added += characters;
    if (this.added > MAX_EXPANSION) {
      throw new CppError(`macros and included files add more than the limit of ${MAX_EXPANSION} characters`);
    }
  }

  expand(line: string, more?: MoreText): string {
    return this.scan(line, more).replaceAll(COMMENT, '');
  }

  private scan(line: string, more?: MoreText): string {
    if (++this.depth > MAX_NESTING) throw new CppError(`macros nest deeper than the limit of ${MAX_NESTING} levels`);
    const word = new RegExp(`${QUOTED}|${NAME.source}`, 'g');
    let text = line;
    let done = '';
    let copied = 0;
    for (let match = word.exec(text); match; match = word.exec(text)) {
      const name = match[0];
      const macro = this.resolve(name);
      if (!macro) continue;
      let body = macro.body;
      if (macro.params) {
        const call = readArguments(name, text, word.lastIndex, more);
        if (!call) continue;
        body = this.substitute(name, macro.params, body, call.args);
        text = call.text;
        word.lastIndex = call.end;
      }
      this.charge(body.length + 1);
      this.active.add(name);
      done += text.slice(copied, match.index) + this.scan(body);
      this.active.delete(name);
      copied = word.lastIndex;
    }
    this.depth--;
    return done + text.slice(copied);
  }

  /** A macro that is only another name for one with parameters takes that one's arguments. */
  private resolve(name: string): Macro | undefined {
    const macro = this.table.get(name);
    if (macro && this.active.has(name)) throw new CppError(`the macro \`${name}\` is defined in terms of itself`);
    const target = macro && !macro.params ? this.table.get(macro.body) : undefined;
    return target?.params ? target : macro;
  }

  private substitute(name: string, params: readonly string[], body: string, args: readonly string[]): string {
    const given = params.length === 0 && args.length === 1 && args[0]!.trim() === '' ? 0 : args.length;
    if (given !== params.length) {
      const wanted = `${params.length} ${plur('argument', params.length)}`;
      throw new CppError(`the macro \`${name}\` takes ${wanted}, but is given ${given}`);
    }
    const values = args.map((arg) => this.scan(arg));
    return body.replace(NAME, (word) => {
      const value = values[params.indexOf(word)];
      this.charge(value?.length ?? 0);
      return value ?? word;
    });
  }
}

/** The arguments in parentheses at `start`, if there are any, and the text with any further lines that they took. */
function readArguments(
  name: string,
  line: string,
  start: number,
  more?: MoreText,
): { args: string[]; text: string; end: number } | undefined {
  const opening = /\s*\(/y;
  opening.lastIndex = start;
  if (!opening.test(line)) return undefined;
  const delimiter = new RegExp(`${QUOTED}|[(),]`, 'g');
  const args: string[] = [];
  let text = line;
  let from = (delimiter.lastIndex = opening.lastIndex);
  for (let depth = 1; depth > 0;) {
    const match = delimiter.exec(text);
    if (!match) {
      const next = more?.();
      if (next === undefined) throw new CppError(`the arguments of the macro \`${name}\` have no closing \`)\``);
      delimiter.lastIndex = text.length;
      text += ` ${next}`;
      continue;
    }
    if (match[0] === '(') depth++;
    if (match[0] === ')') depth--;
    if (depth === 0 || (depth === 1 && match[0] === ',')) {
      args.push(text.slice(from, match.index));
      from = delimiter.lastIndex;
    }
  }
  return { args, text, end: from };
}
