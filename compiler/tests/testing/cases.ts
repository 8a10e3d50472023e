// The Haskell files of this folder. A case's name starts with a small letter; the modules that cases import do not.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

function casesIn(folder) {
  const cwd = fileURLToPath(new URL(`../${folder}`, import.meta.url));
  return globSync('*/[a-z]*.{hs,lhs}', { cwd })
    .sort()
    .map((name) => ({ name, file: join(cwd, name), text: readFileSync(join(cwd, name), 'utf8') }));
}

export const beside = (file, extension) => file.replace(/\.l?hs$/, extension);

/** Programs beside what they print. One that prints a single integer must also run on `ifl2007`. */
export const languageCases = casesIn('language').map((entry) => {
  const stdout = readFileSync(beside(entry.file, '.stdout'), 'utf8');
  return { ...entry, stdout, profiles: /^-?\d+\n$/.test(stdout) ? ['ifl2007', 'large'] : ['large'] };
});

/** Programs that GHC rejects. Each line that holds a mistake ends in `-- wrong`. */
export const wrongCases = casesIn('wrong').map((entry) => ({
  ...entry,
  lines: entry.text.split('\n').flatMap((line, index) => (line.endsWith('-- wrong') ? [index + 1] : [])),
}));

/** Programs that are right with the extension that they are named for, and wrong without it. */
export const extensionCases = globSync('*.hs', {
  cwd: fileURLToPath(new URL('../extensions', import.meta.url)),
  absolute: true,
})
  .sort()
  .map((file) => ({ file, extension: basename(file, '.hs') }));
