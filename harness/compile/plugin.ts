// A compiler pass in a user's own TypeScript or JavaScript file.
//
// The file is bundled with all that it imports, which tells exactly what code it is made of, and lets it import
// `thunkbench` from a folder where no such package is installed.
import { SourceMap } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuildFailure, Message } from 'esbuild';
import type { Pass, Program } from '../../compiler/core/syntax.ts';
import { CompileError, type Diagnostic } from '../../compiler/source/diagnostic.ts';
import { readText } from '../../compiler/source/text.ts';
import { BuildError } from '../backends/backend.ts';
import { hashOf } from '../hash.ts';
import { shownPath } from '../wording.ts';

export interface Plugin {
  readonly file: string;
  /** It and the files that it imports. */
  readonly files: readonly string[];
  readonly code: string;
  readonly sourceMap: string;
  readonly hash: string;
}

const API = new URL('../api.js', import.meta.url).href;

/** Does not run the file. Throws `CompileError`. */
export async function bundlePlugin(written: string): Promise<Plugin> {
  const { build } = await import('esbuild');
  const file = resolve(written);
  const folder = dirname(file);
  const texts = new Map<string, string>();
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
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(file).href) },
    // Packages written as CommonJS need it for Node's own modules.
    banner: { js: `const require = (await import('node:module')).createRequire(${JSON.stringify(file)});` },
    plugins: [
      {
        name: 'thunkbench',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^thunkbench$/ }, () => ({ path: API, external: true }));
          onLoad({ filter: /\.([cm]?[jt]s|json)$/ }, ({ path }) => {
            texts.set(path, readText(path));
            return { contents: texts.get(path), loader: 'default' };
          });
        },
      },
    ],
  }).catch(({ errors }: BuildFailure) => {
    throw new CompileError(errors.map((error) => diagnosticOf(error, file)));
  });
  const files = Object.keys(metafile.inputs).map((input) => resolve(folder, input));
  const output = (ending: string): string => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  return {
    file,
    files,
    code: output('.js'),
    sourceMap: output('.map'),
    hash: hashOf(files.map((one) => texts.get(one))),
  };
}

function diagnosticOf({ text, location }: Message, entry: string): Diagnostic {
  return {
    file: shownPath(location ? resolve(dirname(entry), location.file) : entry),
    at: { line: location?.line ?? 1, column: (location?.column ?? 0) + 1 },
    message: text,
    sourceLine: location?.lineText,
  };
}

let loads = 0;

/** Each load starts the module afresh, so that what a pass does to one program cannot depend on those before it. */
export async function loadPlugin(plugin: Plugin): Promise<Pass> {
  const { file, code } = plugin;
  const { problemsIn } = await import('../../compiler/core/check.ts');
  const failure = (what: string): BuildError => new BuildError(`the pass in ${shownPath(file)} ${what}`);

  const url = `data:text/javascript;base64,${Buffer.from(`${code}\n// ${loads++}`).toString('base64')}`;
  const { default: exported } = await import(url).catch((error) => {
    throw failure(`could not be loaded: ${described(error, plugin)}`);
  });
  const pass = typeof exported === 'function' ? { run: exported } : exported;
  if (typeof pass?.run !== 'function') {
    throw failure(
      'is missing: the default export must be a Pass, { name, run }, or a function from Program to Program',
    );
  }

  const run = (program: Program): Program => {
    let result: Program;
    let problems: string[];
    try {
      result = pass.run(structuredClone(program));
    } catch (error) {
      throw failure(`threw ${described(error, plugin)}`);
    }
    try {
      problems = problemsIn(result);
    } catch {
      throw failure(`returned ${result instanceof Promise ? 'a Promise' : 'something'} that is not a Program`);
    }
    if (problems.length > 0) throw failure(`returned ill-formed Core:\n${problems.slice(0, 5).join('\n')}`);
    return result;
  };
  return { name: String(pass === exported && pass.name ? pass.name : basename(file, extname(file))), run };
}

const PLACE_IN_BUNDLE = /data:text\/javascript;base64,[\w+/=.]*(?::(\d+):(\d+))?/;

/** The error, and the innermost place in the user's own code. */
function described(error: unknown, { file, sourceMap }: Plugin): string {
  if (!(error instanceof Error)) return String(error);
  const text = `${error.name}: ${error.message.replace(PLACE_IN_BUNDLE, basename(file))}`;
  const [, line, column] = PLACE_IN_BUNDLE.exec(error.stack ?? '') ?? [];
  if (line === undefined) return text;
  const entry = new SourceMap(JSON.parse(sourceMap)).findEntry(Number(line) - 1, Number(column) - 1);
  if (!('originalSource' in entry)) return text;
  const source = shownPath(resolve(dirname(file), entry.originalSource));
  return `${text} (at ${source}:${entry.originalLine + 1}:${entry.originalColumn + 1})`;
}
