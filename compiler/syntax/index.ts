// Source text to syntax tree: literate commentary, pragmas, CPP, tokens, layout and grammar, in that order.
import type { Report } from '../source/diagnostic.ts';
import type { Module } from './ast.ts';
import { preprocess, type Preprocessed } from './cpp/index.ts';
import { needsExtension, requestsIn, selectExtensions } from './extensions.ts';
import { headerPragmas, tokenize, type Source } from './lexer.ts';
import { unlit } from './literate.ts';
import { wholeModule } from './module.ts';
import { Parser } from './parser.ts';

export interface ParseOptions {
  /** The module is part of the library, which has more extensions and can name primitives. */
  readonly library?: boolean;
  /** In force before the module's own pragmas. */
  readonly extensions?: readonly string[];
  /** Macros for CPP. */
  readonly defines?: Readonly<Record<string, string>>;
  /** The folder of the program's first file, if this is another. */
  readonly folder?: string;
  /** More folders for `#include`. */
  readonly includeFolders?: readonly string[];
}

/** Reports every independent mistake, and gives a tree in any case. `file` says whether the text is literate. */
export function parseModule(file: string, text: string, options: ParseOptions, report: Report): Module {
  const { source, extensions, trusted } = prepare(file, text, options, report);
  const dialect = { extensions, library: options.library ?? false };
  return wholeModule(new Parser(tokenize(source, extensions), dialect, trusted ? report : ignore), trusted);
}

export interface Dependencies {
  /** The modules that `import` declarations name. */
  readonly modules: readonly string[];
  /** The paths of the files that `#include` names. */
  readonly includes: readonly string[];
}

/** What a module needs, found without parsing it. */
export function scanImports(file: string, text: string, options: ParseOptions): Dependencies {
  const { source } = prepare(file, text, options, ignore);
  const tokens = tokenize(source);
  const modules = tokens.flatMap(({ kind }, index) => {
    // `safe`, `qualified` and the name of a package may come first.
    const name =
      kind === 'import' && tokens.slice(index + 1, index + 5).find((t) => !['varid', 'literal'].includes(t.kind));
    if (!name || name.kind !== 'conid') return [];
    return [name.qualifier === undefined ? name.text : `${name.qualifier}.${name.text}`];
  });
  return { modules: [...new Set(modules)], includes: source.includes };
}

interface Prepared {
  readonly source: Preprocessed;
  readonly extensions: ReadonlySet<string>;
  /** False after a mistake in these early steps, when any further complaint might only follow from it. */
  readonly trusted: boolean;
}

function prepare(file: string, text: string, options: ParseOptions, report: Report): Prepared {
  let trusted = true;
  const distrust: Report = (at, message) => {
    trusted = false;
    report(at, message);
  };
  const given = (options.extensions ?? []).map((name) => ({ name, at: { line: 1, column: 1 } }));
  const extensionsOf = (source: Source, refuse: Report): Set<string> =>
    selectExtensions([...given, ...requestsIn(headerPragmas(source))], refuse);

  const plain = { text: /\.lhs$/i.test(file) ? unlit(text, distrust) : text, includes: [] };
  const usesCpp = extensionsOf(plain, ignore).has('CPP');
  const source = usesCpp
    ? preprocess(file, plain.text, options.defines ?? {}, distrust, options.folder, options.includeFolders)
    : plain;
  const extensions = extensionsOf(source, distrust);
  if (!usesCpp) reportDirective(source, distrust);
  return { source, extensions, trusted };
}

/** Without CPP, each directive would be a syntax error, and each branch of a conditional a second definition. */
function reportDirective(source: Source, report: Report): void {
  const directive = /^#\s*(?:if|ifdef|ifndef|define|include)\b/m;
  if (!directive.test(source.text)) return;
  const lines = source.text.split('\n');
  const hash = tokenize(source).find(
    ({ text, at }) => text === '#' && at.column === 1 && directive.test(lines[at.line - 1]!),
  );
  if (hash) report(hash.at, needsExtension('a preprocessor directive', 'CPP'));
}

function ignore(): void {}
