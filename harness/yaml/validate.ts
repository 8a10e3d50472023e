// Holds a file to a schema. Each mistake is reported and then mended or taken out, so that the rest can be checked too.
import type { z } from 'zod';
import { closest, correction, quoted } from '../basics/wording.ts';
import type { Step, YamlFile } from './file.ts';
import { type Tree, valueOf } from './tree.ts';

type Issue = z.core.$ZodIssue;

/** What to say of an unknown key that is no misspelling, but belongs elsewhere. */
export type KeyAdvice = (key: string) => string | undefined;

/** What is left of the file once its mistakes are out; undefined if that is nothing. */
export function validate<T>(file: YamlFile, schema: z.ZodType<T>, advice: KeyAdvice = () => undefined): T | undefined {
  const { tree } = file;
  if (tree === undefined) return undefined;
  if (tree.kind !== 'mapping') {
    const empty = tree.kind === 'scalar' && tree.value === null;
    if (empty) return schema.parse({});
    file.site().report(`expected "key: value" lines, but the file holds ${described(tree)}`);
    return undefined;
  }
  // A heading with nothing under it says nothing.
  for (const [key, { value }] of tree.entries) if (valueOf(value) === null) tree.entries.delete(key);

  for (;;) {
    const { success, data, error } = schema.safeParse(valueOf(tree), { error: explain });
    if (success) return data;
    const { issues } = error;
    if (issues.filter((issue) => convertScalar(file, issue)).length > 0) continue;
    if (issues.filter((issue) => mendKeys(file, issue, advice)).length > 0) continue;

    const faulty = issues.map((issue) => ({ issue, step: file.follow(issue.path).at(-1) }));
    const firstAtEach = new Map(faulty.toReversed().map(({ issue }) => [issue.path.join('\0'), issue]));
    for (const issue of firstAtEach.values()) reportIssue(file, issue);
    if (faulty.some(({ step }) => step === undefined)) return undefined;
    for (const { step } of faulty) remove(step!);
  }
}

/** Marks a message as zod's own, and passes on the keys that an object allows. */
function explain(issue: z.core.$ZodRawIssue): string {
  if (issue.code !== 'unrecognized_keys') return UNEXPLAINED;
  return Object.keys((issue.inst as z.ZodObject).shape).join(' ');
}

const UNEXPLAINED = '?';

/** YAML guesses types, and the schema knows them: `007` is text where text is wanted, and `"5"` a number. */
function convertScalar(file: YamlFile, issue: Issue): boolean {
  const tree = file.follow(issue.path).at(-1)?.tree;
  const wanted = issue.code === 'invalid_union' ? issue.errors[0]?.[0] : issue;
  if (wanted?.code !== 'invalid_type' || tree?.kind !== 'scalar' || tree.text === '') return false;
  const converted = conversions[wanted.expected]?.(tree.text);
  if (converted === undefined || converted === tree.value || tree.converted) return false;
  tree.value = converted;
  tree.converted = true;
  return true;
}

const conversions: Partial<Record<string, (text: string) => unknown>> = {
  string: (text) => text,
  number: (text) => (/^\s*-?[\d.]+\s*$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined),
  boolean: (text) => (/^(true|yes|on)$/i.test(text) ? true : /^(false|no|off)$/i.test(text) ? false : undefined),
};

/** A misspelt key is given its likely spelling, so that its value is checked and the right key is not missed. */
function mendKeys(file: YamlFile, issue: Issue, adviceOn: KeyAdvice): boolean {
  const mapping = file.follow(issue.path).at(-1)?.tree ?? file.tree;
  if (issue.code !== 'unrecognized_keys' || mapping?.kind !== 'mapping') return false;
  const allowed = issue.message.split(' ').filter((key) => !key.startsWith('$'));
  const strays = issue.keys.filter((key) => mapping.entries.has(key));
  for (const key of strays) {
    const entry = mapping.entries.get(key)!;
    const [beforeColon, afterColon] = key.split(/:(.*)/);
    const likely = closest(beforeColon!, allowed);
    const advice = afterColon ? 'put a space after the colon' : adviceOn(key);
    file
      .site(...issue.path, key)
      .reportKey(`unknown key ${quoted(key)}${advice ? `; ${advice}` : correction(key, allowed)}`);
    mapping.entries.delete(key);
    if (likely === undefined || advice) {
      mapping.removed.add(likely ?? key);
      for (const stray of [key, ...(entry.value.kind === 'mapping' ? entry.value.entries.keys() : [])])
        file.strays.add(stray);
    } else if (!mapping.entries.has(likely)) mapping.entries.set(likely, entry);
  }
  return strays.length > 0;
}

function reportIssue(file: YamlFile, issue: Issue): void {
  const site = file.site(...issue.path);
  const step = file.follow(issue.path).at(-1);
  const tree = step?.tree ?? file.tree!;
  const name = issue.path.findLast((key) => typeof key === 'string') ?? 'the file';
  if (tree.kind === 'mapping' && step?.key !== name && issue.path.at(-1) === name && !tree.entries.has(name)) {
    if (tree.removed.size === 0) site.report(`${quoted(name)} is missing here`);
  } else if (site.damaged) {
    return;
  } else if (issue.code === 'invalid_key') {
    site.reportKey(issue.issues[0]!.message);
  } else {
    site.report(issue.message === UNEXPLAINED ? messageOf(issue, name, tree) : issue.message);
  }
}

const PAIRS = '"key: value" pairs';
const TYPE_NAMES: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: PAIRS,
  record: PAIRS,
};

function messageOf(issue: Issue, name: string, tree: Tree): string {
  switch (issue.code) {
    case 'invalid_type': {
      const advice = tree.kind === 'scalar' && /^\w+:\S/.test(tree.text) ? '; put a space after the colon' : '';
      return `${name}: expected ${TYPE_NAMES[issue.expected] ?? issue.expected}, but found ${described(tree)}${advice}`;
    }
    case 'invalid_value':
      return `${name} cannot be ${described(tree)}${correction(valueOf(tree), issue.values.map(String))}`;
    case 'too_small':
      if (issue.origin === 'array' || issue.origin === 'string') return `${name} cannot be empty`;
      return `${name} must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      return `${name} must be at most ${issue.maximum}`;
    default:
      return `${name} cannot be ${described(tree)}`;
  }
}

function described(tree: Tree): string {
  if (tree.kind !== 'scalar') return tree.kind === 'list' ? 'a list' : PAIRS;
  return tree.value === null ? 'nothing' : quoted(tree.text);
}

function remove({ parent, key, tree }: Step): void {
  if (parent.kind === 'mapping') {
    parent.entries.delete(key as string);
    parent.removed.add(key as string);
  } else if (parent.items.includes(tree)) {
    parent.items.splice(parent.items.indexOf(tree), 1);
    parent.incomplete = true;
  }
}
