// A `large` image as text.
import type { LargeImage, LargeNode } from './image.ts';

/** One template a paragraph and one application a line, in the order of memory, so that the head comes last. */
export function disassembleLarge(image: LargeImage): string {
  const templates = image.templates.map(({ name, arity, body }, index) => {
    const size = body.reduce((sum, application) => sum + application.length, 0);
    const lines = body.map((application, at) => {
      const [head, ...args] = application.map((node) => showLargeNode(node, image));
      return `${String(at).padStart(7)}  ${[...args.reverse(), `End (${head})`].join(', ')}\n`;
    });
    return `${index} ${name}: Start ${arity} ${size}${index === image.entry ? ' (entry)' : ''}\n${lines.join('')}`;
  });
  const tables = image.tables.map((table, index) => {
    const lines = table.map((entry, at) => `${String(at).padStart(7)}  ${image.templates[entry]!.name}\n`);
    return `Table ${index}:\n${lines.join('')}`;
  });
  return [...templates, ...tables].join('\n');
}

function showLargeNode(node: LargeNode, image: LargeImage): string {
  switch (node.kind) {
    case 'int':
      return `Int ${node.value}`;
    case 'double':
      return `Double ${Object.is(node.value, -0) ? '-0' : node.value}`;
    case 'var':
      return `Var ${node.index}`;
    case 'ap':
      return `Ap ${node.index}`;
    case 'fun':
      return `Fun ${image.templates[node.index]!.name}`;
    case 'prim':
      return `Prim ${node.name}`;
    case 'string':
      return `String ${JSON.stringify(image.strings[node.index]!.map((char) => String.fromCodePoint(char)).join(''))}`;
    case 'table':
      return `Table ${node.index}`;
  }
}
