// A compact, fully bracketed rendering of syntax trees, so that a test can state a whole parse on one line.
import { parseModule } from '../index.ts';

const all = (nodes, separator = ' ') => nodes.map(outline).join(separator);
const block = (nodes) => `{${all(nodes, '; ')}}`;
const fields = (node) =>
  `{${node.fields.map((field) => `${outline(field.name)} = ${outline(field.value)}`).join(', ')}}`;
const constraint = (type) => outline(type).replace(/^\((.*)\)$/, '$1');
const context = (node) => (node.context.length > 0 ? `(${node.context.map(constraint).join(', ')}) => ` : '');
const head = (node) => all([node.name, ...node.params]);

function rhs({ choices, where }) {
  const bodies = choices.map(
    ({ guards, body }) => `${guards.length ? `| ${all(guards, ', ')} ` : ''}= ${outline(body)}`,
  );
  return bodies.join(' ') + (where.length > 0 ? ` where ${block(where)}` : '');
}

function constructor(node) {
  const parts = node.fields.map((f) => `${f.label ? `${f.label.text}::` : ''}${f.strict ? '!' : ''}${outline(f.type)}`);
  return [node.form, outline(node.name), ...parts].join(' ');
}

const KINDS = {
  var: (n) => outline(n.name),
  con: (n) => (n.args?.length ? `(${all([n.name, ...n.args])})` : outline(n.name)),
  literal: (n) => (n.negated ? '-' : '') + outline(n.literal),
  integer: (n) => `${n.value}`,
  fractional: (n) => `${n.mantissa}e${n.exponent}`,
  char: (n) => `char(${n.value})`,
  string: (n) => `string(${n.value})`,
  app: (n) => `(${all([n.fn, ...(n.args ?? [n.arg])])})`,
  infix: (n) => `<${all(n.items)}>`,
  operand: (n) => outline(n.operand),
  operator: (n) => outline(n.name),
  minus: () => 'neg',
  leftSection: (n) => `<${all([...n.items, n.operator])} _>`,
  rightSection: (n) => `<_ ${all([n.operator, ...n.items])}>`,
  lambda: (n) => `(\\${all(n.patterns)} -> ${outline(n.body)})`,
  lambdaCase: (n) => `\\case ${block(n.alts)}`,
  let: (n) => (n.body ? `(let ${block(n.decls)} in ${outline(n.body)})` : `let ${block(n.decls)}`),
  if: (n) => `(if ${all([n.condition, n.then, n.else])})`,
  case: (n) => `case ${outline(n.scrutinee)} ${block(n.alts)}`,
  do: (n) => `do ${block(n.statements)}`,
  tuple: (n) => `(${all(n.items, ', ')})`,
  list: (n) => `[${all(n.items, ', ')}]`,
  range: (n) => `[range ${all([n.from, n.then, n.to])}]`,
  comprehension: (n) => `[${outline(n.body)} | ${all(n.statements, ', ')}]`,
  record: (n) => outline(n.name) + fields(n),
  update: (n) => `(update ${outline(n.record)}${fields(n)})`,
  typed: (n) => `(${outline(n.expr ?? n.pattern)} :: ${outline(n.type)})`,
  wildcard: () => '_',
  as: (n) => `${outline(n.name)}@${outline(n.pattern)}`,
  lazy: (n) => `~${outline(n.pattern)}`,
  bang: (n) => `!${outline(n.pattern)}`,
  bind: (n) => `${outline(n.pattern)} <- ${outline(n.expr)}`,
  expr: (n) => outline(n.expr),
  forall: (n) => `${n.vars ? `forall ${all(n.vars)}. ` : ''}${context(n)}${outline(n.body)}`,
  error: () => 'ERROR',
  signature: (n) => `${all(n.names, ', ')} :: ${outline(n.type)}`,
  fixity: (n) => `${n.associativity} ${n.precedence} ${all(n.names)}`,
  function: (n) => `${outline(n.name)} ${all(n.clauses, ' / ')}`,
  pattern: (n) => `pattern ${outline(n.pattern)} ${rhs(n.rhs)}`,
  broken: (n) => `broken(${[...new Set([...n.types, ...n.values].map(outline))].join(' ')})`,
  data: (n) =>
    `${n.isNewtype ? 'newtype' : 'data'} ${context(n)}${head(n)} = ${n.constructors.map(constructor).join(' | ')}` +
    ` deriving (${all(n.deriving.map(({ head }) => head))})`,
  synonym: (n) => `type ${head(n)} = ${outline(n.type)}`,
  class: (n) => `class ${context(n)}${head(n)} ${block(n.decls)}`,
  instance: (n) => `instance ${context(n)}${constraint(n.head)} ${block(n.decls)}`,
  deriving: (n) => `deriving ${context(n)}${constraint(n.head)}`,
  default: (n) => `default (${all(n.types)})`,
  primitive: (n) => `primitive ${n.primitive} ${outline(n.name)} :: ${outline(n.type)}`,
};

export function outline(node) {
  if (node === undefined) return '_';
  if (node.kind) return KINDS[node.kind](node);
  if (node.rhs) return [...node.patterns.map(outline), rhs(node.rhs)].join(' ');
  return node.qualifier ? `${node.qualifier}::${node.text}` : node.text;
}

/** The tree of some text, its declarations in outline, and each error as `line:column first line of the message`. */
export function parse(text, { file = 'Main.hs', ...options } = {}) {
  const errors = [];
  const module = parseModule(file, text, options, (at, message) =>
    errors.push(`${at.line}:${at.column} ${message.split('\n')[0]}`),
  );
  return {
    module,
    errors,
    get decls() {
      return all(module.decls, ' ;; ');
    },
  };
}
