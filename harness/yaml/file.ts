// A user's YAML file, and the mistakes found in it so far.
import type { Diagnostic } from '../../compiler/source/diagnostic.ts';
import { readText } from '../../compiler/source/text.ts';
import { DescriptionError } from '../basics/errors.ts';
import { limits } from '../basics/limits.ts';
import { shownPath } from '../basics/wording.ts';
import { parseTree, type Tree } from './tree.ts';

export type Path = readonly PropertyKey[];

/** A step from a collection to one of its values. */
export interface Step {
  readonly parent: Exclude<Tree, { kind: 'scalar' }>;
  readonly key: PropertyKey;
  readonly tree: Tree;
}

/** A value in a file: somewhere to report a mistake. */
export interface Site {
  at(...path: Path): Site;
  report(message: string): void;
  /** Points at the value's key instead. */
  reportKey(message: string): void;
  /** Whether a mistake was taken out of the value, so that what is left may seem wrong when it is not. */
  readonly damaged: boolean;
  /** Whether the file has this key under an unknown one, where its author may have meant it to count. */
  hasStray(key: string): boolean;
}

export class YamlFile {
  readonly path: string;
  readonly tree: Tree | undefined;
  /** The unknown keys that were taken out, and the keys under them. */
  readonly strays = new Set<string>();
  private readonly text: string;
  private readonly diagnostics: Diagnostic[];

  /** Mistakes are added to `diagnostics`. Throws `UnreadableText`. */
  constructor(path: string, diagnostics: Diagnostic[], text = readText(path)) {
    this.path = path;
    this.text = text;
    this.diagnostics = diagnostics;
    if (text.length > limits.yamlBytes) {
      this.reportAt(0, `the file is larger than the limit of ${limits.yamlBytes / 1024 / 1024} MB`);
    } else {
      this.tree = parseTree(text, (offset, message) => this.reportAt(offset, message));
    }
  }

  site(...path: Path): Site {
    return {
      at: (...more) => this.site(...path, ...more),
      report: (message) => this.reportAt((this.follow(path).at(-1)?.tree ?? this.tree)?.offset ?? 0, message),
      reportKey: (message) => this.reportAt(this.keyOffset(path), message),
      damaged: this.damaged(path),
      hasStray: (key) => this.strays.has(key),
    };
  }

  /** As far along `path` as the file goes. It may have one value where the path has a list of one, or a shorthand. */
  follow(path: Path): Step[] {
    const steps: Step[] = [];
    let parent = this.tree;
    for (const key of path) {
      if (parent === undefined || parent.kind === 'scalar') break;
      if (parent.kind === 'mapping' && typeof key === 'number') continue;
      // A list where the path has a key is short for a mapping with that key alone.
      if (parent.kind === 'list' && typeof key !== 'number') continue;
      const tree: Tree | undefined =
        parent.kind === 'list' ? parent.items[key as number] : parent.entries.get(key as string)?.value;
      if (tree === undefined) break;
      steps.push({ parent, key, tree });
      parent = tree;
    }
    return steps;
  }

  private keyOffset(path: Path): number {
    const step = this.follow(path).at(-1);
    if (step === undefined) return this.tree?.offset ?? 0;
    return step.parent.kind === 'mapping' ? step.parent.entries.get(step.key as string)!.keyOffset : step.tree.offset;
  }

  private damaged(path: Path): boolean {
    const steps = this.follow(path);
    const last = steps.at(-1)?.tree ?? this.tree;
    if (last === undefined) return true;
    const keys = path.filter((key) => typeof key === 'string');
    const missing = keys[steps.filter(({ parent }) => parent.kind === 'mapping').length];
    return missing !== undefined && last.kind === 'mapping' ? last.removed.has(missing) : hasHole(last);
  }

  private reportAt(offset: number, message: string): void {
    const start = offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
    const end = this.text.indexOf('\n', offset);
    this.diagnostics.push({
      file: shownPath(this.path),
      at: { line: this.text.slice(0, start).split('\n').length, column: offset - start + 1 },
      message,
      sourceLine: this.text.slice(start, end < 0 ? undefined : end).replaceAll('\t', ' '),
    });
    if (this.diagnostics.length >= limits.mistakes) throw new DescriptionError(this.diagnostics, true);
  }
}

function hasHole(tree: Tree): boolean {
  switch (tree.kind) {
    case 'scalar':
      return false;
    case 'list':
      return tree.incomplete === true || tree.items.some(hasHole);
    case 'mapping':
      return tree.removed.size > 0 || [...tree.entries.values()].some(({ value }) => hasHole(value));
  }
}
