import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { compile } from '../../machines/reduceron/testing/compile.ts';
import { memoize } from '../basics/memoize.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { Workspace } from '../testing/workspace.ts';
import { answer, anyDocument, anyElement, anyQuery, FAULTS } from './testing/xml.ts';

const FOLDER = join(PACKAGE_ROOT, 'programs', 'parsing');
const PARSERS = ['Strict', 'Commit', 'Lazy'];
const libraryOf = (parser) => join(FOLDER, 'Parser', `${parser}.hs`);

const imageOf = memoize((main, parser, supercompile) =>
  compile(join(FOLDER, main), { profile: 'large', supercompile, substitute: { Parser: libraryOf(parser) } }),
);

function run(image, args, input = '', options = {}) {
  let rest = Buffer.from(input);
  const [printed, said] = [[], []];
  const { code, metrics } = simulate(image, {
    args,
    stdin(buffer) {
      const count = rest.copy(buffer);
      rest = rest.subarray(count);
      return count;
    },
    stdout: (bytes) => printed.push(Buffer.from(bytes)),
    stderr: (bytes) => said.push(Buffer.from(bytes)),
    ...options,
  });
  return { code, stdout: Buffer.concat(printed).toString(), stderr: Buffer.concat(said).toString(), metrics };
}

const xtract = (parser, query, input, options = {}) =>
  run(imageOf('Xtract.hs', parser, 'off'), [query], input, options);
const generate = (...args) => run(imageOf('Generate.hs', 'Lazy', 'off'), args.map(String));

/** Translating to WebAssembly would take longer than these short runs do. */
const STEPPED = { engine: 'stepper' };

test('on well-formed documents, the three libraries all give the right answer', () => {
  let answered = 0;
  const property = fc.property(anyDocument, anyQuery, ({ root, text }, query) => {
    const stdout = answer(query, root);
    if (stdout !== '') answered++;
    for (const parser of PARSERS)
      expect(xtract(parser, query.flat().join(''), text, STEPPED)).toMatchObject({ code: 0, stdout, stderr: '' });
  });
  fc.assert(property, { seed: 2007, numRuns: 40 });
  expect(answered).toBeGreaterThan(10);
});

test('lazy starts to print after the same cycles at any n, and strict only once it has read all', () => {
  const timed = (parser, n, options = {}) =>
    xtract(parser, '/file/element', `<file>${'<element/>'.repeat(n)}</file>`, { timeFirstOutput: true, ...options })
      .metrics;
  const first = (...run) => timed(...run).cyclesToFirstOutput;
  expect(first('Lazy', 200)).toBe(first('Lazy', 20, STEPPED));
  expect(first('Strict', 200)).toBe(first('Strict', 200, STEPPED));
  expect(first('Strict', 200)).toBeGreaterThan(50 * first('Lazy', 200));

  const { cycles, cyclesToFirstOutput } = timed('Strict', 200);
  expect(cyclesToFirstOutput).toBeLessThan(cycles.total);
  expect(timed('Strict', 200, { timeFirstOutput: false }).cycles).toEqual(cycles);
  expect(xtract('Lazy', '/nothing', '<a/>', { timeFirstOutput: true }).metrics).not.toHaveProperty(
    'cyclesToFirstOutput',
  );
});

describe('on malformed documents', () => {
  test.each(FAULTS)('lazy gives all that is before %j and then raises; the others give nothing', (fault, why) => {
    const property = fc.property(fc.array(anyElement, { minLength: 1, maxLength: 2 }), (good) => {
      const text = `<root>${good.map(({ written }) => written).join('')}${fault}`;
      const prefix = good.map(({ printed }) => `${printed}\n`).join('');
      const [strict, commit, lazy] = PARSERS.map((parser) => xtract(parser, '/root/*', text, STEPPED));
      expect(lazy).toMatchObject({ code: 1, stdout: prefix, stderr: expect.stringContaining(`: error: ${why}\n`) });
      expect(commit).toMatchObject({ code: 1, stdout: '', stderr: lazy.stderr });
      expect(strict).toMatchObject({ code: 1, stdout: '' });
    });
    fc.assert(property, { seed: fault.length, numRuns: 2 });
  });

  test('a document cut short anywhere gives lazy a prefix of the whole answer, and an error', () => {
    const property = fc.property(anyElement, fc.nat(), ({ written, printed }, at) => {
      const characters = [...written];
      const { code, stdout, stderr } = xtract(
        'Lazy',
        '/*',
        characters.slice(0, at % characters.length).join(''),
        STEPPED,
      );
      expect([code, stdout]).toEqual([1, printed.slice(0, stdout.length)]);
      expect(stderr).toMatch(/^<stdin>:\d+:\d+: error: /);
    });
    fc.assert(property, { seed: 2007, numRuns: 40 });
  });

  test.each([
    ['<a>\r\n<b>hello<b/></a>', '<a>\n<b>hello<b/>', '2:13: error: the tag <b> is closed by </a>'],
    ['<a x="1" x="2"/>', '<a x="1"', '1:10: error: the attribute x is given twice'],
    ['<a x=1/>', '<a', '1:6: error: a tag cannot hold 1'],
    ['<a x="<"/>', '<a', '1:6: error: a value cannot hold <; write &lt;'],
    ['<a x="1"y="2"/>', '<a', '1:6: error: a space must follow this value'],
    [Buffer.from('\ufeff<a/>', 'utf16le'), '', '1:1: error: the document is UTF-16; save it as UTF-8'],
    ['text', '', '1:1: error: expected an element, but found text'],
  ])('commit and lazy find the error in %j', (text, stdout, message) => {
    const stderr = `<stdin>:${message}\n`;
    expect(xtract('Lazy', '/a', text)).toMatchObject({ code: 1, stdout, stderr });
    expect(xtract('Commit', '/a', text)).toMatchObject({ code: 1, stdout: '', stderr });
  });

  test('strict blames the outermost element that holds the error', () => {
    expect(xtract('Strict', '/a', '<a><b>hello<b/></a>').stderr).toBe(
      '<stdin>:1:4: error: expected </a>, but found <b>\n',
    );
  });

  test('lazy meets no error that lies past the answer, and passes none on the way to it', () => {
    expect(xtract('Lazy', '/a/b[0]', '<a><b/><c></d>')).toMatchObject({ code: 0, stdout: '<b/>\n' });
    expect(xtract('Lazy', '/a/b[0]', '<a><c></d><b/></a>')).toMatchObject({ code: 1, stdout: '' });
  });
});

test.each([
  ['a', 'expected / or // at a'],
  ['/a/', 'expected a name or * at its end'],
  ['/a[-1]', 'expected [$] or an index such as [0] at [-1]'],
])('the query %j is refused', (query, why) => {
  expect(xtract('Lazy', query, '<a/>')).toMatchObject({ code: 2, stderr: `error: in the query, ${why}\n` });
});

test('the generators print the three documents, in a space that does not grow', () => {
  const lines = (...args) =>
    generate(...args)
      .stdout.trimEnd()
      .split('\n');
  expect(lines('linear', 2)).toEqual(['<file>', '<element/>', '<element/>', '</file>']);
  expect(lines('nested', 3)).toEqual(['<element1>', '<element2>', '<element3/>', '</element2>', '</element1>']);
  expect(lines('follow', 1)).toEqual(['<file>', '<element1/>', '<follow/>', '</file>']);
  expect(generate('nested', 0).code).toBe(1);
  for (const shape of ['linear', 'follow']) {
    const [small, large] = [1000, 9999].map((n) => generate(shape, n).metrics.heap.peakLive);
    // The peak is sampled, and so varies by some words. A leak would add thousands.
    expect(large).toBeLessThan(small + 100);
  }
});

test.each(['off', 'supero'])('with supercompile %s, lazy reads a row of any length in the same space', (mode) => {
  const measured = (query) =>
    [1000, 10_000].map((n) => {
      const { stdout, metrics } = run(imageOf('Xtract.hs', 'Lazy', mode), [query], generate('linear', n).stdout);
      expect(stdout).toBe('<element/>\n');
      return { cycles: metrics.cycles.total, live: metrics.heap.peakLive };
    });
  const [first, last] = ['/file/element[0]', '/file/element[$]'].map(measured);
  expect(first[1]).toEqual(first[0]);
  expect(last[1].live).toBeLessThan(1.1 * last[0].live);
});

test('the peak is found in a heap that never fills, as it is in one that keeps filling', () => {
  const input = generate('linear', 300).stdout;
  const [roomy, tight] = [1 << 22, 48_000].map((heap) => xtract('Strict', '/file/element[0]', input, { heap }).metrics);
  expect([roomy.heap.collections, roomy.cycles.gc]).toEqual([0, 0]);
  expect(tight.heap.collections).toBeGreaterThan(20);
  expect(roomy.heap.peakLive / tight.heap.peakLive).toBeCloseTo(1, 1);
});

test("a user's experiment can put the libraries under another grammar", async () => {
  const workspace = new Workspace({ 'Sums.hs': readFileSync(new URL('testing/Sums.hs', import.meta.url)) });
  const program = { program: './Sums.hs', include: FOLDER };
  const { records } = await workspace.run(
    JSON.stringify({
      programs: { ...program, stdin: ['##-10+2\n', { text: '3+4+5\n', repeat: 500 }], expected: '[-12,-12]' },
      modules: { parser: Object.fromEntries(PARSERS.map((parser) => [parser, { Parser: libraryOf(parser) }])) },
    }),
  );
  expect(records.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok']);
  const [strict, , lazy] = records.map(({ metrics }) => metrics.cycles.total);
  expect(lazy).toBeLessThan(strict / 20);
});
