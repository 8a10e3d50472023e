import { expect, test } from 'vitest';
import { type Files, Workspace } from '../testing/workspace.ts';

const FILES = {
  'Main.hs': 'import Util\nimport Queue\nmain = print 1 -- é\n',
  'Util.hs': 'module Util where\n',
  'Unused.hs': 'module Unused where\n',
  'Fast.hs': 'module Queue where\n',
  'in.txt': 'input',
  'data.txt': 'data',
  'pass.ts': "export { default } from './helper.ts';",
  'helper.ts': 'export default (program) => program;',
};

const EXPERIMENT = `name: one
programs: { program: ./Main.hs, name: p, args: [data.txt, 1], stdin: { file: in.txt }, expected: '1' }
passes: { mine: ./pass.ts }
modules: { queue: { fast: { Queue: ./Fast.hs } } }
with: { pass: mine, machine: wide, heap: 1M }
timeout: 60s
`;

/** Each in a new folder, so where the files are never counts. */
const identity = async (files: Files, experiment: string) =>
  (await new Workspace({ ...FILES, ...files }).cells(experiment)).map(({ id }) => id);

type Change = [string, Files, string?, string?];
const after = (...[, files, from = '', to = '']: Change) => identity(files, EXPERIMENT.replaceAll(from, to));

test.each<Change>([
  ['the source', { 'Main.hs': `${FILES['Main.hs']}x = 1` }],
  ['an imported module', { 'Util.hs': 'module Util where\nx = 1' }],
  ['a substituted module', { 'Fast.hs': 'module Queue where\nx = 1' }],
  ['what a pass imports', { 'helper.ts': 'export default (other) => other;' }],
  ['the input', { 'in.txt': 'other' }],
  ['a file named by an argument', { 'data.txt': 'other' }],
  ['an argument', {}, ', 1]', ', 2]'],
  ['a macro', {}, 'name: p', 'name: p, defines: { N: 1 }'],
  ['the machine', {}, 'wide', 'baseline'],
  ['the heap', {}, '1M', '2M'],
  ['asking for a breakdown', {}, 'timeout: 60s', 'breakdown: true'],
])('%s changes the identity', async (...change) => {
  expect(await after(...change)).not.toEqual(await identity({}, EXPERIMENT));
});

test.each<Change>([
  ['a module that nothing imports', { 'Unused.hs': 'x' }],
  ['how the source is saved', { 'Main.hs': Buffer.from(FILES['Main.hs'].replaceAll('\n', '\r\n'), 'latin1') }],
  ["the experiment's name and title", {}, 'name: one', 'name: two\ntitle: New'],
  ["the program's name", {}, 'name: p', 'name: q'],
  ["the pass's name", {}, 'mine', 'ours'],
  ["a module factor's name", {}, 'queue: { fast', 'fifo: { quick'],
  ['the time-out', {}, '60s', '1h'],
  ['the expected output', {}, "'1'", "'2'"],
  ['the spelling of a size', {}, '1M', '1024k'],
])('%s does not', async (...change) => {
  expect(await after(...change)).toEqual(await identity({}, EXPERIMENT));
});

test("a command's script counts, and a file that it writes to does not", async () => {
  const experiment = 'programs: ./Main.hs\ncommands: { c: [sh, run.sh, log] }\nwith: { backend: c }\nrepeat: 1';
  const first = await identity({ 'run.sh': 'a', log: 'a' }, experiment);
  expect(await identity({ 'run.sh': 'a', log: 'b' }, experiment)).toEqual(first);
  expect(await identity({ 'run.sh': 'b', log: 'a' }, experiment)).not.toEqual(first);
});
