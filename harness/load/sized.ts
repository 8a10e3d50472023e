// An experiment's keys as they stand at one size.
import type { Site } from '../yaml/file.ts';
import type { Definition, SizedKey } from './schema.ts';

export interface Located<T> {
  readonly value: T;
  readonly site: Site;
}

export class AtSize {
  readonly size: string;
  /** The whole file, and then the keys under this size if it has any. */
  readonly layers: readonly Located<Pick<Definition, SizedKey>>[];

  constructor(definition: Definition, root: Site, size: string) {
    this.size = size.toLowerCase();
    const own = Object.entries(definition.sizes ?? {}).filter(([name]) => name.toLowerCase() === this.size);
    this.layers = [
      { value: definition, site: root },
      ...own.map(([name, value]) => ({ value, site: root.at('sizes', name) })),
    ];
  }

  get<Key extends SizedKey>(key: Key): Located<Definition[Key]> {
    const { value, site } = this.layers.findLast((layer) => layer.value[key] !== undefined) ?? this.layers[0]!;
    return { value: value[key], site: site.at(key) };
  }

  damaged(...path: [SizedKey, ...string[]]): boolean {
    return this.layers.some(({ site }) => site.at(...path).damaged);
  }
}
