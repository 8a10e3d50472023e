// Generated XML documents and queries, with what the query tool must print for them.
import fc from 'fast-check';

/** Part of a document: as it is written, and as the tool prints it. */
export interface Node {
  readonly written: string;
  readonly printed: string;
  readonly name?: string;
  readonly children: readonly Node[];
}

const leaf = (written: string, printed = written): Node => ({ written, printed, children: [] });
const joined = (nodes: readonly Node[], form: 'written' | 'printed') => nodes.map((node) => node[form]).join('');
const runOf = (pieces: readonly Node[], minLength = 0) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength, maxLength: 4 })
    .map((run) => leaf(joined(run, 'written'), joined(run, 'printed')));
const between = (opener: string, inside: fc.Arbitrary<Node>, closer: string) =>
  inside.map(({ written, printed }) => leaf(opener + written + closer, opener + printed + closer));

const NAMES = ['a', 'b', 'ns:é-1.x'];
const PLAIN = [leaf('x'), leaf(' '), leaf('λ'), leaf('😀'), leaf('/'), leaf('=')];
const ESCAPED = [
  leaf('&lt;'),
  leaf('&amp;'),
  leaf('>', '&gt;'),
  leaf('&#65;', 'A'),
  leaf('&#x1f600;', '😀'),
  leaf('&apos;', "'"),
];
const MARKUP = [leaf('<a>'), leaf('</b>'), leaf('&'), leaf('"'), leaf('\r\n', '\n')];

const text = runOf([...PLAIN, ...ESCAPED, leaf('&quot;', '"'), leaf('\n'), leaf('\r\n', '\n')], 1);
const comment = between('<!--', runOf([...PLAIN, ...MARKUP, leaf('-x')]), '-->');
const instruction = between('<?pi ', runOf([...PLAIN, ...MARKUP, leaf('?x')]), '?>');
const cdata = between('<![CDATA[', runOf([...PLAIN, ...MARKUP, leaf(']')]), ']]>');
const space = fc.constantFrom('', ' ', '\n\t');

const value = runOf([...PLAIN, ...ESCAPED, leaf('&quot;'), leaf('\n', ' '), leaf('&#10;')]);
const attributes = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), space, fc.constantFrom('"', "'"), value), {
    selector: ([key]) => key,
  })
  .map((all) =>
    all.map(([key, gap, quote, { written, printed }]) =>
      leaf(` ${key}${gap}=${gap}${quote}${written}${quote}`, ` ${key}="${printed}"`),
    ),
  );

function element(depth: number): fc.Arbitrary<Node> {
  const inner = depth === 0 ? [] : [{ arbitrary: element(depth - 1), weight: 5 }];
  const content = fc.array(fc.oneof(text, comment, instruction, cdata, ...inner), { maxLength: 4 });
  return fc
    .tuple(fc.constantFrom(...NAMES), attributes, space, content, fc.boolean())
    .map(([name, keys, gap, children, short]) => {
      const ending = (form: 'written' | 'printed', pad: string) => `>${joined(children, form)}</${name}${pad}>`;
      const isEmpty = children.length === 0;
      return {
        name,
        children,
        written: `<${name}${joined(keys, 'written')}${gap}${isEmpty && short ? '/>' : ending('written', gap)}`,
        printed: `<${name}${joined(keys, 'printed')}${isEmpty ? '/>' : ending('printed', '')}`,
      };
    });
}

export const anyElement = element(3);

const outside = fc
  .array(
    fc.oneof(
      comment,
      instruction,
      space.map((gap) => leaf(gap)),
    ),
    { maxLength: 2 },
  )
  .map((all) => joined(all, 'written'));
const declaration = fc.constantFrom('', '<?xml version="1.0" encoding="UTF-8"?>\n', '\uFEFF<?xml version="1.0"?>');
const doctype = fc.constantFrom('', '<!DOCTYPE a SYSTEM "a>.dtd">', `<!DOCTYPE a [<!-- ' > --><!ELEMENT a ANY>]>\n`);

export const anyDocument = fc
  .tuple(declaration, outside, doctype, anyElement, outside)
  .map(([declared, before, type, root, after]) => ({ root, text: declared + before + type + root.written + after }));

type Step = readonly [axis: string, name: string, pick: string];

export const anyQuery: fc.Arbitrary<Step[]> = fc.array(
  fc.tuple(
    fc.constantFrom('/', '//'),
    fc.constantFrom('*', '*', 'a', 'ns:é-1.x'),
    fc.constantFrom('', '', '[0]', '[1]', '[$]'),
  ),
  { minLength: 1, maxLength: 3 },
);

export function answer(query: readonly Step[], root: Node): string {
  const below = (node: Node): Node[] => node.children.flatMap((child) => [child, ...below(child)]);
  let found: Node[] = [{ ...leaf(''), children: [root] }];
  for (const [axis, wanted, pick] of query) {
    found = found.flatMap((start) => {
      const all = (axis === '/' ? start.children : below(start)).filter(
        ({ name }) => name && [name, '*'].includes(wanted),
      );
      return pick === '' ? all : (all.at(pick === '[$]' ? -1 : Number(pick.slice(1, -1))) ?? []);
    });
  }
  return found.map(({ printed }) => `${printed}\n`).join('');
}

/** Ways to spoil the content of `<root>`, each with what is then said by a parser that finds the real error. */
export const FAULTS = [
  ['</other>', 'the tag <root> is closed by </other>'],
  ['', 'expected </root>, but found the end of the document'],
  ['<!DOCTYPE a></root>', 'expected </root>, but found <!DOCTYPE'],
  ['</root><root/>', 'expected the end of the document, but found <root>'],
  ['</root x>', 'expected >, but found x'],
  ['&nbsp;</root>', "the entity &nbsp; is not one of XML's own"],
  ['&#0;</root>', '&#0; is not a character'],
  ['&#18446744073709551681;</root>', '&#18446744073709551681; is not a character'],
  ['a & b</root>', 'an & starts no reference; write &amp;'],
  ['< b/></root>', 'a < starts no tag; write &lt;'],
  ['<!-- </root>', '<!-- is never closed by -->'],
  ['<![CDATA[</root>', '<![CDATA[ is never closed by ]]>'],
] as const;
