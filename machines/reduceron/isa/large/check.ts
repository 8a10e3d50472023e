// Checks all that can be checked of a `large` image without running it.
import { BadImage } from '../../../bad-image.ts';
import { MAX_APPLICATION, MAX_ARITY } from '../word.ts';
import { knownConstructors, type LargeImage, type LargeNode, type LargeTemplate } from './image.ts';
import { primitiveNamed } from './primitives.ts';

/** Throws `BadImage` unless `image` is well formed. */
export function checkLargeImage(image: LargeImage): void {
  const { templates } = image;
  if (templates[image.entry]?.arity !== 0) throw damaged('its entry is not a template without parameters');
  for (const name of Object.keys(knownConstructors) as (keyof typeof knownConstructors)[]) {
    const arity = templates[image.constructors[name]]?.arity ?? 0;
    if (arity <= knownConstructors[name]) throw damaged(`it has no template for the constructor ${name}`);
  }
  image.tables.forEach((table, index) => {
    if (table.some((entry) => !templates[entry]?.arity)) {
      throw damaged(`table ${index} has an entry that is not a template with parameters`);
    }
  });
  for (const template of templates) {
    const fault = faultIn(template, image);
    if (fault) throw damaged(`${template.name} ${fault}`);
  }
}

function faultIn(template: LargeTemplate, image: LargeImage): string | undefined {
  if (template.arity > MAX_ARITY) return `has ${template.arity} parameters, and the machine allows ${MAX_ARITY}`;
  if (template.body.length === 0) return 'has no body';
  for (const application of template.body) {
    if (application.length === 0 || application.length > MAX_APPLICATION) {
      return `has an application of ${application.length} nodes, and the machine allows 1 to ${MAX_APPLICATION}`;
    }
    const bad = application.find((node) => !isValid(node, template, image));
    if (bad) return `has a node that means nothing: ${Object.values(bad).join(' ')}`;
  }
  return undefined;
}

function isValid(node: LargeNode, template: LargeTemplate, image: LargeImage): boolean {
  switch (node.kind) {
    case 'int':
      return BigInt.asIntN(64, node.value) === node.value;
    case 'double':
      return true;
    case 'var':
      return node.index >= 0 && node.index < template.arity;
    case 'ap':
      return node.index in template.body;
    case 'fun':
      return node.index in image.templates;
    case 'prim':
      return primitiveNamed(node.name) !== undefined;
    case 'string':
      return node.index in image.strings;
    case 'table':
      return node.index in image.tables;
  }
}

const damaged = (why: string): BadImage => new BadImage(`the image is damaged: ${why}`);
