// YAML text as a tree that remembers where each value was written. Aliases and merge keys are written out.
import { Composer, type Document, isAlias, isMap, isScalar, isSeq, Lexer, type Node, Parser, type YAMLMap } from 'yaml';
import { limits } from '../basics/limits.ts';
import { correction, quoted } from '../basics/wording.ts';

export type Tree = Scalar | List | Mapping;

export interface Scalar {
  readonly kind: 'scalar';
  readonly offset: number;
  value: unknown;
  /** As it was typed: `1.10`, where the value is 1.1. */
  readonly text: string;
  /** Whether `value` has been changed to the type that a schema asks for. */
  converted?: boolean;
}

export interface List {
  readonly kind: 'list';
  readonly offset: number;
  readonly items: Tree[];
  /** Whether a mistake, already reported, has been taken out of it. */
  incomplete?: boolean;
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly offset: number;
  readonly entries: Map<string, Entry>;
  /** The keys whose values were mistakes, already reported, and have been taken out. */
  readonly removed: Set<string>;
}

export interface Entry {
  readonly keyOffset: number;
  readonly value: Tree;
}

type Report = (offset: number, message: string) => void;

/** Ends the reading of a file at once. */
class Refusal extends Error {
  readonly offset: number;

  constructor(offset: number, message: string) {
    super(message);
    this.offset = offset;
  }
}

/** Undefined if nothing can be made of the text. */
export function parseTree(text: string, report: Report): Tree | undefined {
  try {
    const { document, unreadable } = parseAroundErrors(text, report);
    const tree = document && new TreeBuilder(report, unreadable.length > 0).build(document.contents, 0, 0);
    if (tree?.kind === 'mapping') for (const key of unreadable) tree.removed.add(key);
    return tree;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report(error.offset, error.message);
    return undefined;
  }
}

/** Not a line that carries on a list in brackets. */
const TOP_LEVEL_KEY = /^(?<![,[{][ \t]*\n)(?=\w)/m;

/**
 * One syntax error sets off others in the lines after it. So each top-level key is tried alone: the first error under
 * it is reported, and the file is read again without it.
 */
function parseAroundErrors(text: string, report: Report): { document?: Document; unreadable: string[] } {
  const whole = parse(text);
  if (whole.errors.length === 0) return { document: whole, unreadable: [] };
  const unreadable: string[] = [];
  let rest = '';
  for (const part of text.split(TOP_LEVEL_KEY)) {
    const alone = parse(part);
    const lacksColon = /^\w/.test(part) && isScalar(alone.contents);
    if (lacksColon) report(rest.length, oddSpaceIn(part) ?? SYNTAX_ADVICE.MULTILINE_IMPLICIT_KEY!);
    const broken = lacksColon || reportSyntax(alone, part, rest.length, report);
    if (broken) unreadable.push(/^[\w-]*/.exec(part)![0]);
    rest += broken ? part.replace(/[^\n]/g, ' ') : part;
  }
  if (unreadable.length === 0) reportSyntax(whole, text, 0, report);
  const document = parse(rest);
  const isUsable = document.errors.length === 0 && isMap(document.contents) && !unreadable.includes('');
  return isUsable ? { document, unreadable } : { unreadable };
}

const SYNTAX_ADVICE: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'YAML is indented with spaces, not tabs',
  BLOCK_AS_IMPLICIT_KEY: 'a second ": " in one value; quote the value, or check the indentation of the next line',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value"; is a colon, or the space after it, missing?',
  BAD_DQ_ESCAPE: 'a backslash is special between double quotes; use single quotes, or / in a path',
};

/** Text that was copied from a web page or a PDF often has them. */
function oddSpaceIn(text: string): string | undefined {
  return /(^ *|:)\u00a0/m.test(text) ? 'a no-break space (U+00A0) stands where YAML needs a plain one' : undefined;
}

function reportSyntax({ errors: [error] }: Document, text: string, start: number, report: Report): boolean {
  if (error === undefined) return false;
  const unclosed = /end with a ([\]}])/.exec(error.message)?.[1];
  const message = unclosed
    ? `expected a closing ${unclosed}${error.pos[0] < text.trimEnd().length - 1 ? ', or this line to be indented' : ''}`
    : (oddSpaceIn(text) ??
      SYNTAX_ADVICE[error.code] ??
      error.message.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()));
  report(start + Math.min(error.pos[0], text.trimEnd().length), message);
  return true;
}

function parse(text: string): Document {
  // The composer recurses, so the depth is checked while the tokens are read.
  const parser = new Parser();
  const tokens = [];
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > limits.nesting + 2) throw tooDeep(parser.offset - 1);
  }
  tokens.push(...parser.end());
  const documents = [...new Composer({ uniqueKeys: false }).compose(tokens, true, text.length)];
  const second = documents.slice(1).find(({ contents }) => !isScalar(contents) || contents.source !== '');
  if (second) throw new Refusal(second.range[0], 'a second YAML document starts here; a file holds one');
  return documents[0]!;
}

function tooDeep(offset: number): Refusal {
  return new Refusal(offset, `values are nested deeper than the limit of ${limits.nesting}`);
}

class TreeBuilder {
  private readonly anchors = new Map<string, Node>();
  private readonly report: Report;
  private readonly anchorsMayBeLost: boolean;
  /** What each alias stood for where it was written; its anchor may be given to another value later. */
  private readonly targets = new Map<Node, Node | undefined>();
  private aliasDepth = 0;
  private values = 0;

  constructor(report: Report, anchorsMayBeLost: boolean) {
    this.report = report;
    this.anchorsMayBeLost = anchorsMayBeLost;
  }

  /** `offset` is where to point if there is no node. Undefined for a mistake that has been reported. */
  build(node: unknown, offset: number, depth: number): Tree | undefined {
    if (!isAlias(node) && !isScalar(node) && !isSeq(node) && !isMap(node)) {
      return { kind: 'scalar', offset, value: null, text: '' };
    }
    offset = node.range?.[0] ?? offset;
    if (depth > limits.nesting) throw tooDeep(offset);
    if (++this.values > limits.yamlValues) {
      const most = limits.yamlValues.toLocaleString('en');
      throw new Refusal(offset, `with its aliases written out, the file has more than the limit of ${most} values`);
    }
    if (isAlias(node)) return this.alias(node, node.source, offset, depth);
    if (node.anchor !== undefined && this.aliasDepth === 0) this.anchors.set(node.anchor, node);
    if (isMap(node)) return this.mapping(node, offset, depth);
    if (isSeq(node)) {
      const items = node.items.flatMap((item) => this.build(item, offset, depth + 1) ?? []);
      return { kind: 'list', offset, items, incomplete: items.length < node.items.length };
    }
    const text = node.source ?? String(node.value);
    const exact = typeof node.value !== 'number' || !/^[-+]?\d+$/.test(text) || Number.isSafeInteger(node.value);
    const plain = node.value === null || typeof node.value !== 'object';
    return { kind: 'scalar', offset, value: exact && plain ? node.value : text, text };
  }

  private alias(node: Node, name: string, offset: number, depth: number): Tree | undefined {
    if (!this.targets.has(node)) this.targets.set(node, this.anchors.get(name));
    const target = this.targets.get(node);
    if (target === undefined) {
      const advice = correction(name, [...this.anchors.keys()]) || '; put a pattern that starts with * in quotes';
      if (!this.anchorsMayBeLost) this.report(offset, `there is no anchor named ${quoted(name)}${advice}`);
      return undefined;
    }
    this.aliasDepth++;
    const tree = this.build(target, offset, depth);
    this.aliasDepth--;
    return tree;
  }

  private mapping(node: YAMLMap, offset: number, depth: number): Mapping {
    const mapping: Mapping = { kind: 'mapping', offset, entries: new Map(), removed: new Set() };
    const merged: Mapping[] = [];
    for (const pair of node.items) {
      const key = this.build(pair.key, offset, depth + 1);
      const value = this.build(pair.value, key?.offset ?? offset, depth + 1);
      if (key === undefined) continue;
      if (key.kind !== 'scalar' || key.text === '__proto__') this.report(key.offset, 'a key must be a plain name');
      else if (value === undefined) mapping.removed.add(key.text);
      else if (key.text === '<<') merged.push(...this.mergeable(value));
      else if (mapping.entries.has(key.text)) this.report(key.offset, `${quoted(key.text)} is given twice; keep one`);
      else mapping.entries.set(key.text, { keyOffset: key.offset, value });
    }
    for (const [key, entry] of merged.flatMap(({ entries }) => [...entries])) {
      if (!mapping.entries.has(key)) mapping.entries.set(key, entry);
    }
    return mapping;
  }

  private mergeable(tree: Tree): Mapping[] {
    const sources = tree.kind === 'list' ? tree.items : [tree];
    if (sources.every((source) => source.kind === 'mapping')) return sources;
    this.report(tree.offset, 'only "key: value" pairs can be merged with <<');
    return [];
  }
}

export function valueOf(tree: Tree): unknown {
  switch (tree.kind) {
    case 'scalar':
      return tree.value;
    case 'list':
      return tree.items.map(valueOf);
    case 'mapping':
      return Object.fromEntries([...tree.entries].map(([key, { value }]) => [key, valueOf(value)]));
  }
}
