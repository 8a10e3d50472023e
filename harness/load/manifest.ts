// What a run's manifest says about where its experiment came from, so that it can be run again.
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Manifest } from '../../results/manifest.ts';
import { IN_PACKAGE } from '../host/paths.ts';

export interface RunManifest extends Manifest {
  readonly source: {
    /** The experiment's file, where the paths in `experiment` start, and the way to it from the result folder. */
    readonly file: string;
    readonly relative: string;
    /** Hashes of the places of all the cells, and of their identities. */
    readonly plan: string;
    readonly identity: string;
    /** The SHA-256 of each source, plug-in and input, by its path from the experiment's folder or in the package. */
    readonly files: Readonly<Record<string, string>>;
  };
  /** Hashes of thunkbench's own source. */
  readonly code: Readonly<Record<'compiler' | 'simulator' | 'report', string>>;
}

/** Where the experiment's file is now: a project may have been moved with its results, or the results alone. */
export function originalFile({ source }: RunManifest, folder: string): string {
  const near = resolve(folder, source.relative);
  const places = [near, source.file];
  const ownFiles = Object.keys(source.files).filter((name) => !name.startsWith(IN_PACKAGE));
  return places.find((place) => ownFiles.every((name) => existsSync(resolve(dirname(place), name)))) ?? near;
}
