// Import declarations, and the lists of imports and exports (Haskell 2010 Report §5.2 and §5.3).
import type { Export, Import, Item, Name } from './ast.ts';
import { atConstructor, atVariable, constructor, moduleName, variable } from './names.ts';
import type { Parser } from './parser.ts';

export function importDeclaration(p: Parser): Import {
  p.expect('import');
  p.acceptWord('safe');
  let qualified = p.acceptWord('qualified');
  if (p.is('literal')) p.need('PackageImports', 'the name of a package in an import');
  p.accept('literal');
  const { at } = p.token;
  const module = moduleName(p);
  if (!qualified && p.isWord('qualified')) {
    p.need('ImportQualifiedPost', "`qualified` after the module's name");
    qualified = p.acceptWord('qualified');
  }
  const alias = p.acceptWord('as') ? moduleName(p) : undefined;
  const hiding = p.acceptWord('hiding');
  return { at, module, qualified, alias, hiding, items: hiding || p.is('(') ? itemList(p, importedItem) : undefined };
}

export function exportList(p: Parser): Export[] {
  return itemList(p, (): Export => {
    const { at } = p.token;
    return p.accept('module') ? { kind: 'module', at, module: moduleName(p) } : item(p);
  });
}

/** The list may be empty, and may end with a comma. */
function itemList<Entry>(p: Parser, entry: (p: Parser) => Entry): Entry[] {
  const opening = p.expect('(');
  const entries: Entry[] = [];
  if (!p.accept(',')) {
    while (!p.is(')')) {
      entries.push(entry(p));
      if (!p.accept(',')) break;
    }
  }
  p.close(opening);
  return entries;
}

function importedItem(p: Parser): Item {
  const imported = item(p);
  const { qualifier, text, at } = imported.name;
  if (qualifier !== undefined) p.fail(`a name in an import list cannot be qualified: \`${qualifier}.${text}\``, at);
  return imported;
}

function item(p: Parser): Item {
  if (p.isWord('pattern') && ['conid', '('].includes(p.kindAt(p.index + 1))) {
    p.need('PatternSynonyms', '`pattern` in a list of names');
    p.next();
    return { kind: 'value', name: constructor(p) };
  }
  if (p.is('type')) p.need('ExplicitNamespaces', '`type` in a list of names');
  if (!p.accept('type') && atVariable(p)) return { kind: 'value', name: variable(p) };
  const name = atVariable(p) ? variable(p) : constructor(p, 'the name of a value, a type or a class');
  if (!p.is('(')) return { kind: 'type', name };
  const listed = p.inParentheses(() => (p.accept('..') ? undefined : member(p)));
  const members = listed.filter((entry) => entry !== undefined);
  if (members.length === listed.length) return { kind: 'type', name, members };
  if (members.length > 0) p.need('PatternSynonyms', 'a name beside `..`', members[0]!.at);
  return { kind: 'type', name, members: 'all', bundled: members };
}

function member(p: Parser): Name {
  p.accept('type');
  return atConstructor(p) ? constructor(p) : variable(p, 'the name of a constructor, a field or a method');
}
