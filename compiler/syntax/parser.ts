// The parser's view of the tokens: the layout algorithm (Haskell 2010 Report §10.3) runs as the grammar asks for them,
// so a block can end at whatever token cannot continue it, which is the Report's parse-error rule.
import type { Position, Report } from '../source/diagnostic.ts';
import { needsExtension, withImplied } from './extensions.ts';
import { MAX_NESTING } from './limits.ts';
import { describeToken, matchBrackets, type Token, type TokenKind } from './token.ts';

/** A token's kind, or the semicolon or closing brace that layout puts before it. */
export type Kind = TokenKind | 'nextItem' | 'blockEnd';

/** The message of a failure that the user has been told of already. */
export const REPORTED = '';

/** Abandons the top-level declaration that is being read. */
export class SyntaxFailure extends Error {
  readonly at: Position;

  constructor(at: Position, message: string) {
    super(message);
    this.at = at;
  }
}

export interface Dialect {
  readonly extensions: ReadonlySet<string>;
  readonly library: boolean;
}

/** The layout context inside explicit braces, which no column can match or fall short of. */
export const EXPLICIT = 0;

const CLOSERS = { '(': ')', '[': ']', '{': '}', '(#': '#)' } as const;

export class Parser {
  readonly tokens: readonly Token[];
  readonly dialect: Dialect;
  readonly report: Report;
  index = 0;
  /** The columns of the enclosing blocks, innermost last. */
  private contexts: number[] = [EXPLICIT];
  /** The index of the last token whose column layout has dealt with. */
  private settled = -1;
  private depth = 0;
  private readonly partners: Int32Array;
  /** Those that have been used without their pragma, and reported. */
  readonly missingExtensions = new Set<string>();

  constructor(tokens: readonly Token[], dialect: Dialect, report: Report) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.report = report;
    this.partners = matchBrackets(tokens);
  }

  /** The next token of the text, even where layout puts something before it. */
  get token(): Token {
    return this.tokens[this.index]!;
  }

  get kind(): Kind {
    return this.kindAt(this.index);
  }

  get inBraces(): boolean {
    return this.contexts.at(-1) === EXPLICIT;
  }

  /** The first token on the line of the next one. */
  get lineStart(): Token {
    let { index } = this;
    while (index > 0 && !this.tokens[index]!.startsLine) index--;
    return this.tokens[index]!;
  }

  /** What a later token will be, provided that no block starts or ends before it. */
  kindAt(index: number): Kind {
    const token = this.tokens[index];
    if (token === undefined) return 'end';
    if (!token.startsLine || index === this.settled || token.kind === 'end') return token.kind;
    const indentation = this.contexts.at(-1)!;
    return token.at.column > indentation ? token.kind : token.at.column === indentation ? 'nextItem' : 'blockEnd';
  }

  /** The index after the token at `index` and, if that opens a bracket, after all that is in the bracket. */
  after(index: number): number {
    return this.partners[index]! + 1;
  }

  is(kind: Kind): boolean {
    return this.kind === kind;
  }

  /** Whether the next token is a name that is special in this place only, such as `as`, `forall` or `-`. */
  isWord(text: string): boolean {
    const { token, kind } = this;
    return (kind === 'varid' || kind === 'varsym') && token.text === text && token.qualifier === undefined;
  }

  next(): Token {
    return this.tokens[this.index++]!;
  }

  accept(kind: TokenKind): boolean {
    return this.is(kind) && ++this.index > 0;
  }

  acceptWord(text: string): boolean {
    return this.isWord(text) && ++this.index > 0;
  }

  expect(kind: TokenKind, wanted = `\`${kind}\``): Token {
    return this.is(kind) ? this.next() : this.expected(wanted);
  }

  /** Takes a semicolon, written or implied. */
  acceptSeparator(): boolean {
    if (!this.is('nextItem')) return this.accept(';');
    this.settled = this.index;
    return true;
  }

  /** Takes the bracket that closes `opening`. */
  close(opening: Token): void {
    const closer = CLOSERS[opening.kind as keyof typeof CLOSERS];
    if (this.accept(closer)) return;
    this.expected(`\`${closer}\` to close the \`${opening.kind}\` at ${opening.at.line}:${opening.at.column}`);
  }

  /** One item or more, with a separator between them. */
  separated<Item>(separator: TokenKind, item: (parser: Parser) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  /** `(item, …, item)`, perhaps with none. */
  inParentheses<Item>(item: (parser: Parser) => Item): Item[] {
    const opening = this.expect('(');
    const items = this.is(')') ? [] : this.separated(',', item);
    this.close(opening);
    return items;
  }

  /** Reads the guards of a multi-way `if`, which open a layout context that has no semicolons. */
  aligned<Result>(read: () => Result): Result {
    if (this.token.kind === '{') {
      const opening = this.next();
      this.contexts.push(this.contextInBrace());
      const result = read();
      this.close(opening);
      return (this.contexts.pop(), result);
    }
    // No token is in a column that is not whole, so each line either continues the context or ends it.
    this.contexts.push(this.token.at.column - 0.5);
    const result = read();
    return (this.contexts.pop(), result);
  }

  /** The fields of a record: `{ item, …, item }`, in which columns mean nothing. */
  braced<Item>(item: (parser: Parser) => Item): Item[] {
    const opening = this.expect('{');
    this.contexts.push(this.contextInBrace());
    const items = this.is('}') ? [] : this.separated(',', item);
    this.close(opening);
    this.contexts.pop();
    return items;
  }

  /** The items after `let`, `where`, `do` or `of`. `mayAlign` lets them start in the enclosing block's column. */
  block<Item>(starts: (parser: Parser) => boolean, item: (parser: Parser) => Item, mayAlign = false): Item[] {
    const first = this.token;
    const explicit = first.kind === '{';
    if (explicit) this.index++;
    else if (first.kind === 'end' || first.at.column < this.contexts.at(-1)! + (mayAlign ? 0 : 1)) return [];
    this.contexts.push(explicit ? this.contextInBrace() : first.at.column);
    if (!explicit) this.settled = this.index;
    const items: Item[] = [];
    do if (starts(this)) items.push(item(this));
    while (explicit ? this.accept(';') : this.acceptSeparator());
    if (explicit) this.close(first);
    this.contexts.pop();
    return items;
  }

  /** The brace just taken turns layout off only if it is closed, so that one left open cannot swallow the module. */
  private contextInBrace(): number {
    return this.after(this.index - 1) > this.index ? EXPLICIT : this.contexts[0]!;
  }

  /** Goes to a token at the top level of a module whose declarations are in this column. */
  restart(index: number, indentation: number): void {
    this.index = this.settled = index;
    this.contexts = [indentation];
    this.depth = 0;
  }

  /** Counts one level of nesting until `leave`. */
  enter(): void {
    if (++this.depth > MAX_NESTING) this.fail(`this is nested deeper than the limit of ${MAX_NESTING} levels`);
  }

  leave(levels = 1): void {
    this.depth -= levels;
  }

  has(extension: string): boolean {
    return this.dialect.extensions.has(extension);
  }

  /** Reports the first use of an extension that lacks its pragma. The tree is sound, so reading goes on. */
  need(extension: string, what: string, at = this.token.at): void {
    if (this.has(extension) || withImplied([...this.missingExtensions], new Set()).has(extension)) return;
    this.missingExtensions.add(extension);
    this.report(at, needsExtension(what, extension));
  }

  /** Gives up on the syntax of an extension that is not in force. */
  refuse(extension: string, what: string, at = this.token.at): never {
    this.need(extension, what, at);
    this.fail(REPORTED, at);
  }

  fail(message: string, at = this.token.at): never {
    throw new SyntaxFailure(at, message);
  }

  expected(wanted: string): never {
    const { token, kind } = this;
    if (token.kind === 'error') this.fail(token.text);
    const cutOff = kind === 'nextItem' || kind === 'blockEnd';
    const unfinished = kind === 'end' || (cutOff && token.at.column <= this.contexts[0]!);
    if (unfinished && this.index > 0) {
      const what = kind === 'end' ? 'file' : 'declaration';
      this.fail(`expected ${wanted}, but found the end of the ${what}`, this.tokens[this.index - 1]!.end);
    }
    const reason = cutOff ? ', which is not indented far enough to continue the line before' : '';
    this.fail(`expected ${wanted}, but found ${describeToken(token)}${reason}`);
  }
}
