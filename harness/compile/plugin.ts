// A compiler pass or a machine in a user's own TypeScript or JavaScript file.
//
// The file is bundled with all that it imports, which tells exactly what code it is made of, and lets it import
// `thunkbench` from a folder where no such package is installed.
import { dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Loader, Message, OnLoadResult } from 'esbuild';
import { CompileError, type Diagnostic } from '../../compiler/source/diagnostic.ts';
import { readText } from '../../compiler/source/text.ts';
import { hashOf } from '../basics/hash.ts';
import { shownPath } from '../basics/wording.ts';

export interface Plugin {
  readonly file: string;
  /** It and the files that it imports. */
  readonly files: readonly string[];
  /** Node's own modules that it imports. */
  readonly builtins: readonly string[];
  /** Whether it imports a module whose name it works out as it runs, which is then no part of the bundle. */
  readonly importsLate: boolean;
  readonly code: string;
  readonly sourceMap: string;
  /** Of the bundle. Where the files are counts only if their code asks where they are. */
  readonly hash: string;
}

export const API = new URL('../api.js', import.meta.url).href;

/** By the names under which they were asked for. */
export type Plugins = ReadonlyMap<string, Plugin>;

export async function bundlePlugins(files: readonly string[]): Promise<Plugins> {
  return new Map(await Promise.all([...new Set(files)].map(async (file) => [file, await bundlePlugin(file)] as const)));
}

/** Does not run the file. Throws `CompileError`. */
export async function bundlePlugin(written: string): Promise<Plugin> {
  const { build } = await import('esbuild');
  const file = resolve(written);
  const folder = dirname(file);
  // Packages written as CommonJS need it for Node's own modules.
  const banner = `const require = (await import('node:module')).createRequire(${JSON.stringify(file)});`;
  const { outputFiles, metafile } = await build({
    entryPoints: [file],
    absWorkingDir: folder,
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    logLevel: 'silent',
    sourcemap: 'external',
    outfile: 'bundle.js',
    sourcesContent: false,
    tsconfigRaw: {},
    banner: { js: banner },
    plugins: [
      {
        name: 'thunkbench',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^thunkbench$/ }, () => ({ path: API, external: true }));
          onLoad({ filter: /\.json$/ }, ({ path }) => ({ contents: readText(path), loader: 'default' }));
          onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => knowingItsPlace(path));
        },
      },
    ],
  }).catch(({ errors }: BuildFailure) => {
    throw new CompileError(errors.map((error) => diagnosticOf(error, file)));
  });
  const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const code = output('.js');
  const own = code.replace(banner, '').replaceAll(API, 'thunkbench');
  return {
    file,
    files: Object.keys(metafile.inputs).map((input) => resolve(folder, input)),
    builtins: metafile.outputs['bundle.js']!.imports.map(({ path }) => path).filter((path) => path !== API),
    importsLate: /\bimport\((?!"[^"]*"\))/.test(own),
    code,
    sourceMap: output('.map'),
    // The bundler leaves `__require` where a path is resolved only as the pass runs, from the pass's own file.
    hash: hashOf([own, own.includes('__require') && file]),
  };
}

/** In a bundle, a file that asks where it is would be told where the bundle is. */
async function knowingItsPlace(path: string): Promise<OnLoadResult> {
  const contents = readText(path);
  if (!/import\.meta|__dirname|__filename/.test(contents)) return { contents, loader: 'default' };
  const { transform } = await import('esbuild');
  const [url, filename, folder] = [pathToFileURL(path).href, path, dirname(path)].map((text) => JSON.stringify(text));
  const define = {
    'import.meta.url': url!,
    'import.meta.filename': filename!,
    'import.meta.dirname': folder!,
    __filename: filename!,
    __dirname: folder!,
  };
  const loader = extname(path).replace(/^\.[cm]?/, '') as Loader;
  return transform(contents, { loader, define, sourcefile: path, sourcemap: 'inline', logLevel: 'silent' }).then(
    ({ code }) => ({ contents: code, loader: 'js' }),
    // The build reports the same mistake, with its place.
    () => ({ contents, loader: 'default' }),
  );
}

function diagnosticOf({ text, location }: Message, entry: string): Diagnostic {
  return {
    file: shownPath(location ? resolve(dirname(entry), location.file) : entry),
    at: { line: location?.line ?? 1, column: (location?.column ?? 0) + 1 },
    message: text,
    sourceLine: location?.lineText,
  };
}
