// The CPP extension: directives, conditionals and included files.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Report } from '../../source/diagnostic.ts';
import { readText, UnreadableText } from '../../source/text.ts';
import type { Source } from '../lexer.ts';
import { MAX_INCLUDE_DEPTH } from '../limits.ts';
import { holds } from './condition.ts';
import { COMMENT, CppError, Macros, QUOTED } from './macros.ts';
import { PREDEFINED } from './versions.ts';

const OWN_HEADERS = fileURLToPath(new URL('include', import.meta.url));

export interface Preprocessed extends Source {
  /** The files that `#include` named, whether or not they could be read. */
  readonly includes: readonly string[];
}

/** Stops at the first mistake, since what follows it may depend on it. Included text counts as on the `#include`'s line. */
export function preprocess(
  file: string,
  text: string,
  defines: Readonly<Record<string, string>>,
  report: Report,
  folder = dirname(file),
  includeFolders: readonly string[] = [],
): Preprocessed {
  const state: State = {
    macros: new Macros(),
    output: [],
    lines: [],
    includes: new Set(),
    folder,
    includeFolders,
    line: 1,
  };
  try {
    for (const [name, text] of Object.entries({ ...PREDEFINED, ...defines })) state.macros.define(`${name} ${text}`);
    processFile(state, file, text, 0);
  } catch (error) {
    if (!(error instanceof CppError)) throw error;
    report({ line: state.line, column: 1 }, error.message);
  }
  return { text: state.output.join('\n'), lines: state.lines, includes: [...state.includes] };
}

interface State {
  readonly macros: Macros;
  readonly output: string[];
  readonly lines: number[];
  readonly includes: Set<string>;
  /** The program's folder. `__FILE__` starts from it, so that a program means the same wherever it is. */
  readonly folder: string;
  /** Where `#include` looks, after the including file's own folder. */
  readonly includeFolders: readonly string[];
  /** The line of the module's own file that is being read. */
  line: number;
}

/** An `#if` that is still open. It is `waiting` until a branch is chosen, and `finished` after that branch. */
interface Conditional {
  readonly line: number;
  branch: 'waiting' | 'chosen' | 'finished';
  hasElse: boolean;
}

function processFile(state: State, file: string, text: string, depth: number): void {
  const { macros } = state;
  const open: Conditional[] = [];
  const name = JSON.stringify(relative(state.folder, file).replaceAll(sep, '/'));
  const pending = logicalLines(text).reverse();
  const more = (): string | undefined => pending.pop()?.text;
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (depth === 0) state.line = next.line;
    if (next.unclosedComment) throw new CppError('CPP reads `/*` as the start of a comment, and there is no `*/`');
    const [, directive = '', rest = ''] = /^#[\s\0]*([a-z]*)(.*)$/s.exec(next.text) ?? [];
    const argument = rest.replaceAll(COMMENT, ' ').trim();
    if (followConditional(open, directive, argument, state) || !isLive(open)) continue;
    macros.define(`__LINE__ ${next.line}`);
    macros.define(`__FILE__ ${name}`);
    if (directive === 'define') macros.define(rest.trim());
    else if (directive === 'undef') macros.undefine(macroName(directive, argument));
    else if (directive === 'include') include(state, file, argument, depth + 1);
    else if (directive === 'error') throw new CppError(`#error ${argument}`);
    else if (!['warning', 'pragma', 'line'].includes(directive) && next.text.trim() !== '#') {
      state.output.push(macros.expand(next.text, more));
      state.lines.push(state.line);
    }
  }
  if (open.length === 0) return;
  if (depth === 0) state.line = open.at(-1)!.line;
  throw new CppError('this conditional has no `#endif`');
}

function isLive(open: readonly Conditional[]): boolean {
  return open.length === 0 || open.at(-1)!.branch === 'chosen';
}

/** Obeys the directive if it is part of a conditional, and says whether it was. */
function followConditional(open: Conditional[], directive: string, argument: string, state: State): boolean {
  const { macros, line } = state;
  if (directive === 'if' || directive === 'ifdef' || directive === 'ifndef') {
    const live = isLive(open);
    const chosen =
      live &&
      (directive === 'if'
        ? holds(argument, macros)
        : macros.has(macroName(directive, argument)) === (directive === 'ifdef'));
    open.push({ line, branch: chosen ? 'chosen' : live ? 'waiting' : 'finished', hasElse: false });
    return true;
  }
  if (directive !== 'elif' && directive !== 'else' && directive !== 'endif') return false;
  const conditional = directive === 'endif' ? open.pop() : open.at(-1);
  if (!conditional) throw new CppError(`\`#${directive}\` has no \`#if\``);
  if (directive === 'endif') return true;
  if (conditional.hasElse) throw new CppError(`\`#${directive}\` cannot follow \`#else\``);
  conditional.hasElse = directive === 'else';
  if (conditional.branch !== 'waiting') conditional.branch = 'finished';
  else if (directive === 'else' || holds(argument, macros)) conditional.branch = 'chosen';
  return true;
}

function macroName(directive: string, argument: string): string {
  const name = /^[A-Za-z_]\w*/.exec(argument)?.[0];
  if (name === undefined) throw new CppError(`expected the name of a macro after \`#${directive}\``);
  return name;
}

function include(state: State, from: string, argument: string, depth: number): void {
  const written = /^["<]/.test(argument) ? argument : state.macros.expand(argument);
  const name = /^["<]([^">]+)[">]/.exec(written)?.[1];
  if (name === undefined) throw new CppError('expected a file name in double quotes after `#include`');
  if (depth > MAX_INCLUDE_DEPTH) {
    throw new CppError(`\`#include\`s nest deeper than the limit of ${MAX_INCLUDE_DEPTH} levels`);
  }
  const places = [dirname(from), ...state.includeFolders, OWN_HEADERS].map((folder) => resolve(folder, name));
  const path = places.find((place) => existsSync(place)) ?? places[0]!;
  if (path !== places.at(-1)) state.includes.add(path);
  try {
    const text = readText(path);
    state.macros.charge(text.length);
    processFile(state, path, text, depth);
  } catch (error) {
    if (error instanceof UnreadableText) throw new CppError(`cannot include ${name}: ${error.reason}`);
    if (error instanceof CppError && depth === 1) throw new CppError(`in ${name}: ${error.message}`);
    throw error;
  }
}

interface LogicalLine {
  readonly text: string;
  readonly line: number;
  readonly unclosedComment: boolean;
}

/** Lines that end in a backslash, or inside a C comment, are joined to the next. */
function logicalLines(text: string): LogicalLine[] {
  const physical = text.split('\n');
  const logical: LogicalLine[] = [];
  const quoteOrComment = new RegExp(String.raw`${QUOTED}|/\*(?:.*?\*/|(.*))`, 'gs');
  for (let index = 0; index < physical.length;) {
    const line = index + 1;
    let joined = '';
    let inComment = false;
    do {
      let spliced = inComment ? '/*' : '';
      for (; physical[index]?.trimEnd().endsWith('\\'); index++) spliced += physical[index]!.trimEnd().slice(0, -1);
      spliced += physical[index++] ?? '';
      inComment = false;
      joined += spliced.replace(quoteOrComment, (match, unclosed?: string) => {
        inComment = unclosed !== undefined;
        return !match.startsWith('/') ? match : inComment ? '' : COMMENT;
      });
    } while (inComment && index < physical.length);
    logical.push({ text: joined, line, unclosedComment: inComment });
  }
  return logical;
}
