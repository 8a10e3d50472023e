/** The pieces from which HTML and SVG are put together. */
import type { Link } from '../../document.ts';
import { printable } from '../parts.ts';

export type Optional = string | false | undefined;

export function lines(...parts: Optional[]): string {
  return parts.filter(Boolean).join('\n');
}

export function classes(...names: Optional[]): string {
  const list = names.filter(Boolean).join(' ');
  return list && ` class="${list}"`;
}

const entities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function escape(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => entities[character]!);
}

export function link({ text, path, anchor }: Link): string {
  const address = path.map(encodeURIComponent).join('/') + (anchor ? `#${anchor}` : '');
  return `<a href="${escape(address)}">${escape(text)}</a>`;
}

interface Caption {
  /** For its downloads, and in the page's address. */
  readonly name: string;
  readonly title: string;
  readonly notes: readonly string[];
}

export function captioned(kinds: readonly Optional[], { name, title, notes }: Caption, body: string): string {
  return lines(
    `<figure${classes(...kinds)} data-name="${name}">`,
    `<figcaption>${escape(title)}</figcaption>`,
    body,
    notes.length > 0 && `<p class="note">${escape(notes.join(' '))}</p>`,
    '</figure>',
  );
}

/** Data for the page's script. No name in it can end the element, open a comment or depend on an encoding. */
export function inertJson(value: unknown): string {
  const json = JSON.stringify(value).replace(
    /[<>&]|[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<script type="application/json">${json}</script>`;
}
