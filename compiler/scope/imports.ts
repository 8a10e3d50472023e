// Import declarations (Report §5.3).
import type { Report } from '../source/diagnostic.ts';
import { didYouMean } from '../source/spelling.ts';
import type { Import, Item, Name } from '../syntax/ast.ts';
import { type Entities, type Exports, type Namespace, namespaces, noEntities } from './entities.ts';
import { qualify } from './names.ts';
import type { TopLevel } from './top-level.ts';

/** Brings into `scope` what `decl` imports. `exports` is absent where the module could not be read. */
export function addImport(scope: TopLevel, decl: Import, exports: Exports | undefined, report: Report): void {
  const qualifier = decl.alias ?? decl.module;
  const offered = exports ?? { ...noEntities(), incomplete: true };
  const listsAll = decl.items?.every((item) => item.kind === 'value' || item.members !== 'all') && !decl.hiding;
  if (offered.incomplete && !listsAll) {
    scope.uncertain.add(qualifier);
    if (!decl.qualified) scope.uncertain.add('');
  }

  const chosen = !decl.items ? offered : decl.hiding ? without(offered, decl.items) : only(offered, decl, report);
  for (const namespace of namespaces) {
    for (const [text, entity] of chosen[namespace]) {
      scope.add(namespace, qualify(qualifier, text), entity);
      if (!decl.qualified) scope.add(namespace, text, entity);
    }
  }
}

function membersOf(offered: Entities, type: string, namespace: Namespace = 'values'): string[] {
  const parent = offered.types.get(type)?.name;
  return [...offered[namespace]].filter(([, entity]) => parent && entity.parent === parent).map(([text]) => text);
}

function only(offered: Exports, decl: Import, report: Report): Entities {
  const chosen = noEntities();
  const take = (namespace: Namespace, { text, at }: Name, available: readonly string[], owner?: Name): void => {
    const entity = available.includes(text) ? offered[namespace].get(text) : undefined;
    chosen[namespace].set(text, entity ?? { name: qualify(decl.module, text), kind: 'broken' });
    if (entity || offered.incomplete || (owner && chosen.types.get(owner.text)?.kind === 'broken')) return;
    const what = owner ? `\`${text}\` as part of \`${owner.text}\`` : `\`${text}\``;
    report(at, `module ${decl.module} does not export ${what}${didYouMean(text, available)}`);
  };

  const values = [...offered.values.keys()];
  for (const item of decl.items ?? []) {
    if (item.kind === 'value') {
      take('values', item.name, values);
      continue;
    }
    take('types', item.name, [...offered.types.keys()]);
    const members = membersOf(offered, item.name.text);
    const families = item.members ? membersOf(offered, item.name.text, 'types') : [];
    if (item.members === 'all') {
      for (const text of members) chosen.values.set(text, offered.values.get(text)!);
      for (const text of families) chosen.types.set(text, offered.types.get(text)!);
      continue;
    }
    for (const member of item.members ?? []) {
      if (families.includes(member.text)) take('types', member, families, item.name);
      else take('values', member, members, item.name);
    }
  }
  return chosen;
}

/** Hiding a name that is not exported is no error in GHC. */
function without(offered: Entities, items: readonly Item[]): Entities {
  const chosen = { values: new Map(offered.values), types: new Map(offered.types) };
  for (const item of items) {
    const { text } = item.name;
    // A bare `C` hides a constructor of that name as well as the type or class.
    if (item.kind === 'value' || !item.members) chosen.values.delete(text);
    if (item.kind === 'value') continue;
    chosen.types.delete(text);
    const members = item.members === 'all' ? membersOf(offered, text) : item.members?.map((name) => name.text);
    for (const member of members ?? []) chosen.values.delete(member);
    if (item.members === 'all') for (const family of membersOf(offered, text, 'types')) chosen.types.delete(family);
  }
  return chosen;
}
