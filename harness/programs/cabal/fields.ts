// The outer syntax of a `.cabal` file: fields and sections, nested by indentation or by braces.
import { DescriptionError } from '../../basics/errors.ts';
import { shownPath } from '../../basics/wording.ts';

export interface Entry {
  /** In lower case. */
  readonly name: string;
  /** A field's value, with its lines joined, or what follows a section's name. */
  readonly text: string;
  /** Only a section has them. */
  readonly children?: readonly Entry[];
  /** Throws `DescriptionError`, at this entry. */
  readonly fail: (message: string) => never;
}

interface Line {
  readonly number: number;
  readonly indent: number;
  readonly text: string;
}

const DEEPEST = 100;

export function parseFields(file: string, source: string): Entry[] {
  const all = source.split('\n');
  /** The next line is the last. */
  const pending = all
    .map((text, index): Line => ({ number: index + 1, indent: text.search(/\S/), text: text.trim() }))
    .filter(({ text }) => text !== '' && !text.startsWith('--'))
    .reverse();
  const failAt =
    ({ number, indent }: Line) =>
    (message: string): never => {
      const at = { line: number, column: indent + 1 };
      throw new DescriptionError([{ file: shownPath(file), at, message, sourceLine: all[number - 1] }]);
    };
  const putBack = (line: Line, rest: string, indent = line.indent): void => {
    if (rest.trim() !== '' && !rest.trim().startsWith('--')) pending.push({ ...line, indent, text: rest.trim() });
  };

  function block(outer: number, inBraces: boolean, depth: number): Entry[] {
    const entries: Entry[] = [];
    for (let line = pending.at(-1); line && line.indent > outer && !line.text.startsWith('}'); line = pending.at(-1)) {
      pending.pop();
      const fail = failAt(line);
      if (depth > DEEPEST) fail(`sections nest deeper than the limit of ${DEEPEST}`);
      const [, name, colon, rest] = /^([\w.-]+)\s*(:?)(.*)$/s.exec(line.text) ?? fail('expected a field or a section');
      const body = colon ? { text: valueOf(line, rest!, inBraces) } : sectionOf(line, rest!, inBraces, depth);
      entries.push({ name: name!.toLowerCase(), ...body, fail });
    }
    return entries;
  }

  function valueOf(first: Line, start: string, inBraces: boolean): string {
    let text = start;
    const goesOn = (next?: Line): boolean => next !== undefined && next.indent > first.indent;
    const isOpen = (): boolean => text.split('{').length > text.split('}').length;
    const isBraced = (): boolean => text.trimStart().startsWith('{') && isOpen();
    while (pending.length > 0 && (goesOn(pending.at(-1)) || isBraced())) text += `\n${pending.pop()!.text}`;
    // A brace that the value has not opened closes its section.
    const closing = inBraces
      ? text.replace(/\{[^{}]*\}/g, (pair) => ' '.repeat(pair.length)).search(/\}|$/)
      : text.length;
    putBack(first, text.slice(closing));
    return text
      .slice(0, closing)
      .trim()
      .replace(/^\{(.*)\}$/s, '$1')
      .trim();
  }

  function sectionOf(line: Line, rest: string, inBraces: boolean, depth: number): Pick<Entry, 'text' | 'children'> {
    const header = rest.replace(/(^|\s)--.*/, '');
    // A brace after a comparison starts a set of versions.
    const opening = header.search(/(?<!=\s*)\{/);
    if (opening >= 0) putBack(line, header.slice(opening));
    const text = (opening >= 0 ? header.slice(0, opening) : header).trim();
    if (!pending.at(-1)?.text.startsWith('{')) return { text, children: block(line.indent, inBraces, depth + 1) };

    const open = pending.pop()!;
    putBack(open, open.text.slice(1), Infinity);
    const children = block(-1, true, depth + 1);
    const close = pending.pop() ?? failAt(open)('this `{` is never closed');
    putBack(close, close.text.slice(1), line.indent);
    return { text, children };
  }

  const entries = block(-1, false, 0);
  if (pending.length > 0) failAt(pending.at(-1)!)('this `}` closes nothing');
  return entries;
}

/** The items of a list, which commas or spaces divide. An item in double quotes may hold either. */
export function itemsOf({ text }: Entry, divider = /[\s,]/): string[] {
  const item = new RegExp(`"(?:[^"\\\\]|\\\\.)*"|(?:(?!${divider.source}).)+`, 'g');
  return (text.replace(/(^|\s)--\s.*/g, '').match(item) ?? []).map((one) =>
    one.startsWith('"') ? one.slice(1, -1).replace(/\\(.)/g, '$1') : one,
  );
}
