// A whole module (Haskell 2010 Report §5.1). A syntax error costs the top-level declaration that it is in, and no more.
import type { Report } from '../source/diagnostic.ts';
import type { Decl, Import, Module } from './ast.ts';
import { groupEquations } from './bindings.ts';
import { instanceHead, topDeclaration } from './declarations.ts';
import { withImplied } from './extensions.ts';
import { missingExtension } from './hints.ts';
import { exportList, importDeclaration } from './imports.ts';
import { UNCLOSED_COMMENT } from './lexer.ts';
import { moduleName } from './names.ts';
import { EXPLICIT, REPORTED, SyntaxFailure, type Parser } from './parser.ts';
import {
  brokenDeclaration,
  continuesDeclaration,
  definesSomething,
  misspeltKeyword,
  nextDeclaration,
} from './recovery.ts';
import { describeToken } from './token.ts';

interface Body {
  readonly imports: Import[];
  readonly decls: Decl[];
  brokenImports: boolean;
}

/** Where the text cannot be `trusted`, declarations are not read: each becomes a broken one. */
export function wholeModule(p: Parser, trusted: boolean): Module {
  const header = p.is('module') ? moduleHeader(p) : undefined;
  const body: Body = { imports: [], decls: [], brokenImports: !trusted };
  const opening = p.is('{') ? p.next() : undefined;
  let indentation = opening ? EXPLICIT : p.token.at.column;
  for (;;) {
    while (p.token.kind === ';') p.next();
    const { kind, startsLine, at } = p.token;
    if (kind === 'end' || (opening && kind === '}')) break;
    if (startsLine && at.column < indentation) {
      const message = `this line starts to the left of the declarations before it, which are in column ${indentation}`;
      if (body.imports.length > 0 || body.decls.some(isSound)) p.report(at, message);
      indentation = at.column;
    }
    topLevelItem(p, body, indentation, trusted);
  }
  if (opening && body.decls.at(-1)?.kind !== 'broken') {
    attempt(p, () => {
      p.close(opening);
      p.expect('end', 'the end of the file');
    });
  }
  return {
    header,
    extensions: withImplied([...p.missingExtensions], p.dialect.extensions),
    imports: body.imports,
    brokenImports: body.brokenImports || p.tokens.at(-2)?.text === UNCLOSED_COMMENT,
    decls: groupEquations(body.decls),
  };
}

function isSound(decl: Decl): boolean {
  return decl.kind !== 'broken';
}

/** Reports a failure, and says whether there was none. */
function attempt(p: Parser, read: () => void, report = p.report): boolean {
  try {
    read();
    return true;
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    if (error.message !== REPORTED) report(error.at, error.message);
    return false;
  }
}

function moduleHeader(p: Parser): Module['header'] {
  let header: Module['header'];
  p.next();
  const read = attempt(p, () => {
    header = { at: p.token.at, name: moduleName(p) };
    if (p.is('(')) header = { ...header, exports: exportList(p) };
    p.expect('where');
  });
  if (!read) skipHeader(p);
  return header;
}

/** Goes past the header's `where` or, if it has none, to the line of the first declaration. */
function skipHeader(p: Parser): void {
  const { tokens } = p;
  const stop = tokens.findIndex(({ kind }) => ['where', 'import', '=', '::', 'end'].includes(kind));
  const line = tokens.slice(0, stop + 1).findLastIndex((token) => token.startsLine);
  p.index = tokens[stop]!.kind === 'where' ? stop + 1 : line > 0 ? line : stop;
}

function topLevelItem(p: Parser, body: Body, indentation: number, trusted: boolean): void {
  const start = p.index;
  p.restart(start, indentation);
  if (p.is('import')) {
    const { at } = p.token;
    if (body.decls.some(isSound)) p.report(at, 'imports must come before all declarations');
    if (attempt(p, () => body.imports.push(complete(p, importDeclaration(p))), reporter(p, start))) return;
  } else if (trusted) {
    if (attempt(p, () => body.decls.push(complete(p, topDeclaration(p))), reporter(p, start))) return;
  }

  const failure = p.index - start;
  const next = nextDeclaration(p, start, indentation);
  const tokens = p.tokens.slice(start, next);
  const mayBeImport = body.decls.length === 0 && !definesSomething(tokens);
  body.brokenImports ||= mayBeImport || tokens.some(({ kind }) => kind === 'import');
  // A broken import of the Prelude must still displace the implicit one, or what it hid would be ambiguous.
  const prelude = body.brokenImports && tokens.find(({ kind, text }) => kind === 'conid' && text === 'Prelude');
  if (prelude) body.imports.push({ at: prelude.at, module: 'Prelude', qualified: false, hiding: false, items: [] });
  if (tokens[0]!.kind !== 'import') {
    const broken = brokenDeclaration(tokens, failure);
    p.restart(start, indentation);
    body.decls.push((trusted && salvageInstance(p, broken)) || broken);
  }
  p.restart(next, indentation);
}

/** Reports the failure of the item that begins at `start`, with its likely cause. */
function reporter(p: Parser, start: number): Report {
  return (at, message) => {
    const hint = missingExtension(p, start);
    if (hint) return p.need(hint.extension, hint.what, hint.token.at);
    const keyword = misspeltKeyword(p.tokens[start]!, p.tokens[start + 1]!);
    p.report(at, keyword ? `${message}\nDid you mean this declaration to start with \`${keyword}\`?` : message);
  };
}

/** Checks that nothing is left over after a top-level item. */
function complete<Item>(p: Parser, item: Item): Item {
  const { kind, token } = p;
  if (kind === 'nextItem' || kind === 'blockEnd') {
    if (!continuesDeclaration(p.tokens, p.index)) return item;
    p.fail(`expected a declaration, but found ${describeToken(token)}\nTo continue the one before, indent this line.`);
  }
  if (kind === ';' || kind === 'end' || (kind === '}' && p.inBraces)) return item;
  if (kind === 'error') p.fail(token.text);
  const misplaced = token.startsLine || (p.lineStart.at.column > 1 && (kind === '=' || kind === '<-'));
  const hint = misplaced ? '\nCheck the indentation of this line.' : '';
  p.fail(`expected the end of the declaration, but found ${describeToken(token)}${hint}`);
}

/** An instance whose mistake lies in its methods still exists. */
function salvageInstance(p: Parser, broken: Decl): Decl | undefined {
  const { at } = broken;
  let salvaged: Decl | undefined;
  const read = (): void => {
    const head = instanceHead(p);
    const decls = [{ kind: 'broken', at, values: [], types: [] }] as const;
    if (p.is('where')) salvaged = { kind: 'instance', at, ...head, decls, associated: [], defaultSignatures: [] };
  };
  if (p.accept('instance')) attempt(p, read, () => {});
  return salvaged;
}
