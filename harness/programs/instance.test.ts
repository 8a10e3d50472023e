import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { corpusInstances } from './index.ts';

const sha = (text: string) => createHash('sha256').update(text).digest('hex');

const described = (description: string, files = {}) =>
  new Workspace({ 'p/Main.hs': 'main = print 1', 'p/program.yaml': description, ...files });

const SIZED = `
args: [$n, 'x\${n}y', $m]
parameters: { m: top }
sizes:
  quick: { parameters: { n: 1 }, expected: one }
  Huge: { parameters: { n: 2, m: own }, expected: { file: two.txt, exit: 3 } }
`;

test("a size's keys win over the description's, and an experiment's over both", async () => {
  const workspace = described(SIZED, { 'p/two.txt': 'two' });
  const argsOf = async (file: string) => (await workspace.cells(file))[0]!.job.args;
  expect(await argsOf('programs: ./p')).toEqual(['1', 'x1y', 'top']);
  expect(await argsOf('programs: ./p\nsize: huge')).toEqual(['2', 'x2y', 'own']);
  expect(await argsOf('programs: { program: ./p/Main.hs, parameters: { n: 9 } }')).toEqual(['9', 'x9y', 'top']);
});

test('an expected output holds only for the input that it was stated with', async () => {
  const workspace = described(SIZED, { 'p/two.txt': 'two' });
  const digests = async (file: string) => (await workspace.cells(file)).map(({ expected }) => expected.digests);
  expect(await digests('programs: ./p\nsweep: { n: [1, 5] }')).toEqual([[sha('one'), sha('one\n')], undefined]);
  expect(await digests('programs: { program: ./p, args: [7] }')).toEqual([undefined]);
  expect(await digests('programs: { program: ./p, args: [7], expected: "7\\n" }')).toEqual([[sha('7\n')]]);
  expect(await digests('programs: { program: ./p, expected: "$n\\n" }\nsweep: { n: [4, 5] }')).toEqual([
    [sha('4\n')],
    [sha('5\n')],
  ]);
});

test('an expected file may have been saved on Windows', async () => {
  const workspace = described('expected: { file: out.txt, repeat: 2 }', {
    'p/out.txt': Buffer.from('\uFEFFé\r\n', 'utf16le'),
  });
  expect((await workspace.cells('programs: ./p'))[0]!.expected.digests).toContain(sha('é\né\n'));
});

test('a folder with two programs must say which is meant', async () => {
  const workspace = new Workspace({ 'p/A.hs': 'main = 1', 'p/B.hs': 'main = 2', 'p/program.yaml': '' });
  expect(await workspace.mistakes('programs: ./p')).toEqual([
    'program.yaml:1:1 A.hs and B.hs are all programs; give "main"',
  ]);
});

test('parameters that a syntax error has hidden are not missed', async () => {
  const mistakes = await described('args: $n\nsizes:\n\tquick: { parameters: { n: 1 } }').mistakes('programs: ./p');
  expect(mistakes).toEqual(['program.yaml:3:1 YAML is indented with spaces, not tabs']);
});

test('every program of the corpus has an expected output at both standard sizes', () => {
  const instances = corpusInstances();
  expect(instances.filter(({ expected }) => expected.output === undefined)).toEqual([]);
  for (const name of new Set(instances.map((instance) => instance.name))) {
    const sizes = instances.filter((instance) => instance.name === name).map(({ size }) => size);
    expect(sizes).toEqual(expect.arrayContaining(['quick', 'paper']));
  }
});
