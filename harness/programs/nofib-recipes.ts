// nofib makes its large inputs and outputs by repeating a small file. The recipes that do so are read, and never run.
import { normalize, resolve } from 'node:path';
import { readText } from '../../compiler/source/text.ts';
import { kindOf } from '../host/paths.ts';
import { shellWords } from './makefile.ts';

export interface Repetition {
  /** From the program's folder. */
  readonly file: string;
  readonly repeat: string;
}

const WITH_PERL = /^perl -0777pe '\$_ ?= ?\$_ x (\d+)' (\S+) > \S+$/;
const WITH_GHC = /^readFile "([^"\\]+)" >>= \\s -> writeFile "([^"\\]+)" +\(concat \. replicate (\d+) \$ s\)$/;

/** What the recipe, run in `folder`, writes to `target`. Nothing if it may do more than repeat a file that is there. */
export function repetitionOf(target: string, recipe: readonly string[], folder: string): Repetition | undefined {
  if (recipe.length !== 1) return undefined;
  const command = recipe[0]!.replace(/^@/, '');
  const [, repeat, file] = WITH_PERL.exec(command) ?? [];
  const found = file && repeat ? { file, repeat } : byScript(command, folder)?.get(normalize(target));
  return found && kindOf(resolve(folder, found.file)) === 'file' ? found : undefined;
}

/** The files that a command such as `bash boot.sh . . ghc fast` writes. */
function byScript(command: string, folder: string): Map<string, Repetition> | undefined {
  if (/[;&|<>`$]/.test(command)) return undefined;
  const [script = '', ...args] = shellWords(command.replace(/^(?:ba)?sh\s+/, ''));
  const path = resolve(folder, script);
  return script.endsWith('.sh') && kindOf(path) === 'file' ? followScript(readText(path), args) : undefined;
}

/**
 * Follows a script that sets variables, chooses among them with `case`, and has GHC repeat files. Any other line could
 * change those files, so it gives up on the whole script.
 */
function followScript(text: string, args: readonly string[]): Map<string, Repetition> | undefined {
  const variables = new Map<string, string | undefined>(args.map((value, index) => [String(index + 1), value]));
  const written = new Map<string, Repetition>();
  /** Inside a `case`: the word that it looks at, and where the branch that it takes is. */
  let choice: { readonly subject: string; taken: 'ahead' | 'here' | 'behind' } | undefined;
  let insideIf = false;

  for (const whole of text.split('\n')) {
    const line = whole.replace(/(?:^|\s)#.*/, '').trim();
    const [, subject] = /^case (\S+) in$/.exec(line) ?? [];
    const [, pattern, star] = /^("\w*"|\w*)(\*?)\)$/.exec(line) ?? [];
    const [, name, value] = /^([A-Za-z_]\w*)=("[^"]*"|[^\s"';&|<>()]*)$/.exec(line) ?? [];
    const [, expression] =
      /^(?:\$HC|ghc)(?: +(?:--interactive|-package-env -))* +-e +("(?:\\.|[^"\\])*")$/.exec(line) ?? [];

    if (line === '' || /^set -[eux]+$/.test(line) || (insideIf && line === 'then')) continue;
    if (subject !== undefined && !choice && !insideIf) {
      const word = expand(subject, variables);
      if (word === undefined) return undefined;
      choice = { subject: word, taken: 'ahead' };
    } else if (choice && pattern !== undefined) {
      const start = pattern.replaceAll('"', '');
      const matches = star ? choice.subject.startsWith(start) : choice.subject === start;
      if (choice.taken === 'ahead' && matches) choice.taken = 'here';
    } else if (choice && line === ';;') {
      if (choice.taken === 'here') choice.taken = 'behind';
    } else if (choice && line === 'esac') {
      choice = undefined;
    } else if (insideIf ? line === 'fi' : /^if \[\[ .* \]\](?:; *then)?$/.test(line)) {
      insideIf = !insideIf;
    } else if (name !== undefined) {
      // The test of an `if` is not worked out, so a variable that it may set has no known value.
      if (!choice || choice.taken === 'here') variables.set(name, insideIf ? undefined : expand(value!, variables));
    } else if (expression !== undefined && !choice && !insideIf) {
      const [, file, target, repeat] = WITH_GHC.exec(expand(expression, variables) ?? '') ?? [];
      if (file === undefined || written.has(normalize(file))) return undefined;
      written.set(normalize(target!), { file: normalize(file), repeat: repeat! });
    } else {
      return undefined;
    }
  }
  return written;
}

/** An escape, a variable, or the start of something that only a shell can work out. */
const EXPANSION = /\\(["\\$])|\$(\d|\w+)|\$\{(\w+)(?::-([\w.]*)|\/\/\\\\\/\\\\\\\\)?\}|\$[^ ]|[`']/g;

/**
 * The value of a word, bare or in double quotes, if it is known. nofib's scripts double the backslashes in Windows
 * paths, which changes nothing in the relative paths that its Makefiles give them.
 */
function expand(word: string, variables: ReadonlyMap<string, string | undefined>): string | undefined {
  let known = true;
  const value = word
    .replace(/^"(.*)"$/, '$1')
    .replace(EXPANSION, (_, escaped?: string, bare?: string, braced?: string, fallback?: string) => {
      const name = bare ?? braced ?? '';
      const isUnset = !variables.has(name) || variables.get(name) === '';
      const part = escaped ?? (isUnset && fallback !== undefined ? fallback : variables.get(name));
      known &&= part !== undefined;
      return part ?? '';
    });
  return known ? value : undefined;
}
