// Just enough of Wadler's "prettier printer" for Core, without recursion and with indentation that stops growing.

export type Document =
  | string
  | readonly Document[]
  | { readonly kind: 'line'; readonly always: boolean }
  | { readonly kind: 'group' | 'indent'; readonly content: Document };

const WIDTH = 110;
const INDENT = 2;
/** Without a limit, the text of a deep expression would be quadratic in its size. */
const DEEPEST_INDENT = 60;

/** A space if its group fits on the line, and otherwise a line break. */
export const LINE: Document = { kind: 'line', always: false };
export const NEWLINE: Document = { kind: 'line', always: true };

export const group = (content: Document): Document => ({ kind: 'group', content });
export const indent = (content: Document): Document => ({ kind: 'indent', content });

export function render(root: Document): string {
  const output: string[] = [];
  let column = 0;
  const pending = [{ document: root, margin: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { document, margin } = next;
    if (typeof document === 'string') {
      output.push(document);
      column += document.length;
    } else if (!('kind' in document)) {
      for (const part of document.toReversed()) pending.push({ document: part, margin });
    } else if (document.kind === 'line') {
      output.push(`\n${' '.repeat(margin)}`);
      column = margin;
    } else if (document.kind === 'indent') {
      pending.push({ document: document.content, margin: Math.min(margin + INDENT, DEEPEST_INDENT) });
    } else {
      pending.push({ document: onOneLine(document.content, WIDTH - column) ?? document.content, margin });
    }
  }
  return output.join('');
}

function onOneLine(root: Document, room: number): string | undefined {
  let text = '';
  const pending = [root];
  for (let document = pending.pop(); document !== undefined; document = pending.pop()) {
    if (typeof document === 'string') text += document;
    else if (!('kind' in document)) for (const part of document.toReversed()) pending.push(part);
    else if (document.kind !== 'line') pending.push(document.content);
    else if (document.always) return undefined;
    else text += ' ';
    if (text.length > room) return undefined;
  }
  return text;
}
