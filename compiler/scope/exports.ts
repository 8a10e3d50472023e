// Export lists (Report §5.2).
import type { Position, Report } from '../source/diagnostic.ts';
import type { Export } from '../syntax/ast.ts';
import { type Entity, type Exports, type Namespace, namespaces, noEntities } from './entities.ts';
import { qualify, sourceName } from './names.ts';
import type { TopLevel } from './top-level.ts';

/** `qualifiers` are the module's own name and those under which it imports others. */
export function resolveExports(
  items: readonly Export[],
  scope: TopLevel,
  qualifiers: ReadonlySet<string>,
  report: Report,
): Exports {
  const exports = noEntities();
  let incomplete = scope.uncertain.size > 0;

  const add = (namespace: Namespace, entity: Entity, at: Position): void => {
    const text = sourceName(entity.name);
    const other = exports[namespace].get(text);
    if (!other) exports[namespace].set(text, entity);
    else if (other.name !== entity.name) report(at, `two different things named \`${text}\` are exported`);
  };

  for (const item of items) {
    if (item.kind === 'module') {
      if (!qualifiers.has(item.module)) report(item.at, `module ${item.module} is exported but not imported`);
      for (const namespace of namespaces) {
        for (const entity of inScopeBothWays(scope, namespace, item.module)) add(namespace, entity, item.at);
      }
      continue;
    }

    const namespace = item.kind === 'value' ? 'values' : 'types';
    const entity = scope.resolve(namespace, item.name);
    add(namespace, entity ?? { name: qualify('Broken', item.name.text), kind: 'broken' }, item.name.at);
    if (item.kind === 'value' || !item.members) continue;
    if (!entity) {
      incomplete = true;
      continue;
    }
    const members = namespaces.flatMap((space) =>
      scope.membersOf(entity.name, space).map((member) => ({ space, member })),
    );
    if (item.members === 'all') for (const { space, member } of members) add(space, member, item.name.at);
    for (const name of item.members === 'all' ? (item.bundled ?? []) : item.members) {
      const { text, at } = name;
      const found = members.find(({ member }) => sourceName(member.name) === text);
      const other = scope.peek('values', name);
      if (found) add(found.space, found.member, at);
      else if (other?.kind === 'pattern' || other?.synonym) exports.values.set(text, { ...other, parent: entity.name });
      else {
        report(at, `\`${text}\` is not a constructor, field or method of \`${item.name.text}\` that is in scope`);
        incomplete = true;
      }
    }
  }
  return { ...exports, incomplete };
}

/** What `module M` exports: all that is in scope both as `e` and as `M.e`. */
function inScopeBothWays(scope: TopLevel, namespace: Namespace, module: string): Entity[] {
  const names = scope.names[namespace];
  return [...names].flatMap(([text, entities]) => {
    const qualified = names.get(qualify(module, text)) ?? [];
    return entities.filter((entity) => qualified.some(({ name }) => name === entity.name));
  });
}
