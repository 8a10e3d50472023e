import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';

const sha = (text: string) => createHash('sha256').update(text).digest('hex');
const makefile = (body: string, top = '../..') => `TOP = ${top}\ninclude $(TOP)/mk/boilerplate.mk\n${body}\n`;

const ADDER = `import System.Environment
main = do
  [file, n] <- getArgs
  texts <- sequence [readFile file, getContents]
  print (read n * SCALE + sum (map read (concatMap lines texts)) :: Int)
`;

/** A tree of our own that follows nofib's conventions. */
const checkout = () =>
  new Workspace({
    'nofib/toys/Makefile': makefile('SUBDIRS = adder \\\n  echo # retired', '..'),
    'nofib/toys/adder/Makefile': makefile(`-include opts.mk
DATA := runtime_files
FAST_OPTS = $(DATA)/few  1 +RTS -K9m -RTS
NORM_OPTS = '$(DATA)/few' "2"
ifeq "$(mode)" "slow"
SLOW_OPTS = a\\ b $$HOME
else
SLOW_OPTS = never
endif`),
    'nofib/toys/adder/opts.mk': 'SRC_HC_OPTS += -cpp -DSCALE=100 -package array -O2',
    'nofib/toys/adder/Adder.hs': ADDER,
    'nofib/toys/adder/runtime_files/few': '20\n',
    'nofib/toys/adder/adder.stdin': '3\n',
    'nofib/toys/adder/adder.slowstdin': '4\n',
    'nofib/toys/adder/adder.faststdout': '123\n',
    'nofib/toys/adder/adder.stdout': '223\n',
    'nofib/toys/echo/Makefile': makefile(`echo.faststdin echo.faststdout : line
\tperl -0777pe '$$_=$$_ x 3' $< > $@
echo.stdin : maker
\t./maker > $@`),
    'nofib/toys/echo/Main.hs': 'main = interact id',
    'nofib/toys/echo/line': 'ab\n',
    'nofib/toys/retired/Makefile': makefile(''),
    'nofib/toys/retired/Main.lhs': '> main = return ()',
  });

test('a group is the programs that its Makefile lists, and a pattern is all that it matches', async () => {
  const names = async (entry: string) =>
    (await checkout().cells(`programs: ${entry}`)).map(({ label }) => label.program);
  expect(await names('./nofib/toys')).toEqual(['nofib/toys/adder', 'nofib/toys/echo']);
  expect(await names('./nofib/toys/*')).toEqual(['nofib/toys/adder', 'nofib/toys/echo', 'nofib/toys/retired']);
});

test.each([
  ['quick', ['runtime_files/few', '1'], 'adder.stdin', '123\n'],
  ['paper', ['runtime_files/few', '2'], 'adder.stdin', '223\n'],
  ['slow', ['a b', '$HOME'], 'adder.slowstdin', '223\n'],
])('arguments, input and expected output at size %s', async (size, args, stdin, stdout) => {
  const workspace = checkout();
  const [cell] = await workspace.cells('programs: ./nofib/toys/adder', size);
  expect(cell!.job).toMatchObject({ args, extensions: ['CPP'], defines: { SCALE: '100' } });
  expect(cell!.input).toEqual([{ kind: 'file', file: workspace.path(`nofib/toys/adder/${stdin}`), repeat: 1 }]);
  expect(cell!.expected.digests).toEqual([sha(stdout)]);
});

test("an input that only nofib's build can make is not replaced by none", async () => {
  const [cell] = await checkout().cells('programs: ./nofib/toys/echo', 'norm');
  expect(cell!.unavailable).toMatch(/make boot mode=norm/);
});

test('the programs run in their own folders and print what nofib expects', async () => {
  const { records } = await checkout().run('programs: ./nofib/toys');
  expect(records.map(({ status, checked, output }) => [status, checked, output?.excerpt])).toEqual([
    ['ok', 'expected', '123\n'],
    ['ok', 'expected', 'ab\nab\nab\n'],
  ]);
});

test.each([
  ['PROG_ARGS += +RTS -M9m -RTS last', ['5', 'last']],
  ['PROG_ARGS = only', ['only']],
])("PROG_ARGS starts as the mode's options: %s", async (line, args) => {
  const workspace = new Workspace({
    'nofib/toys/one/Makefile': makefile(`${line}\nFAST_OPTS = 5`),
    'nofib/toys/one/Main.hs': 'main = return ()',
  });
  const [cell] = await workspace.cells('programs: ./nofib/toys/one');
  expect(cell!.job).toMatchObject({ args });
});

describe('files that a boot.sh makes', () => {
  const repeating = (target: string, times: string) =>
    String.raw`$HC --interactive -package-env - -e "readFile \"${'$'}{from//\\/\\\\}/line\" >>= \\s -> ` +
    String.raw`writeFile \"$2/${target}\" (concat . replicate ${times} $ s)"`;
  const script = `#!/bin/bash
set -e
from=\${1:-nowhere}
HC=\${3:-ghc}
SOME=3 # a comment
WINDOWS=1
if [[ $(uname) == MSYS ]]
then
  WINDOWS=2
fi
case $4 in
"fa"*)
  TIMES=2
  ;;
slow)
  TIMES=5
  ;;
*)
  TIMES=$SOME
  ;;
esac
${repeating('echo.stdin', '${TIMES}')}
${repeating('echo.stdout', '$TIMES')}
`;
  const booted = (files: Record<string, string>) =>
    new Workspace({
      'nofib/toys/echo/Makefile': makefile('echo.stdin echo.stdout: boot.sh line\n\tbash boot.sh . . $(HC) $(mode)'),
      'nofib/toys/echo/Main.hs': 'main = interact id',
      'nofib/toys/echo/line': 'ab\n',
      'nofib/toys/echo/boot.sh': script,
      ...files,
    });

  test.each([
    ['fast', 2],
    ['norm', 3],
    ['slow', 5],
  ])('follow mode %s, whatever an earlier build left', async (mode, repeat) => {
    const workspace = booted({ 'nofib/toys/echo/echo.stdin': 'old', 'nofib/toys/echo/echo.stdout': 'old' });
    const [cell] = await workspace.cells('programs: ./nofib/toys/echo', mode);
    expect(cell!.input).toEqual([{ kind: 'file', file: workspace.path('nofib/toys/echo/line'), repeat }]);
    expect(cell!.expected.digests).toEqual([sha('ab\n'.repeat(repeat))]);
  });

  test.each([
    ['another command', 'echo more >> echo.stdin'],
    ['a count that a command gives', `TIMES=$(nproc)\n${repeating('echo.stdin', '$TIMES')}`],
    ['a count that an `if` may set', repeating('echo.stdin', '$WINDOWS')],
    ['a count from the environment', repeating('echo.stdin', '1$MORE')],
  ])('are not guessed at when the script has %s', async (_, more) => {
    const [cell] = await booted({ 'nofib/toys/echo/boot.sh': script + more }).cells('programs: ./nofib/toys/echo');
    expect(cell!.unavailable).toMatch(/make boot mode=fast/);
  });
});
