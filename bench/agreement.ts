// Holds the `large` Verilog to the simulator on whole programs: each runs on `sim` and on `rtl`, on both machines, and
// the two records must have the same output and the same counts.
//
//   npm run agree:rtl                         the corpus at size quick, and the library's test programs
//   npm run agree:rtl -- NOFIB_FOLDER         those, and 32 programs of nofib at small arguments
//   npm run agree:rtl -- --only nofib FOLDER  one of corpus, library and nofib
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { metricOf, type ResultRecord, run } from '../harness/api.ts';
import { PACKAGE_ROOT } from '../harness/host/paths.ts';
import { corpus } from '../harness/programs/index.ts';
import { MACHINES, RULES } from '../machines/reduceron/isa/index.ts';

const NOFIB: Readonly<Record<string, string>> = {
  'imaginary/bernouilli': '5',
  'imaginary/digits-of-e1': '5',
  'imaginary/digits-of-e2': '20',
  'imaginary/exp3_8': '5',
  'imaginary/gen_regexps': '[a-c][0-2]',
  'imaginary/integrate': '200',
  'imaginary/kahan': '100',
  'imaginary/paraffins': '4',
  'imaginary/primes': '20',
  'imaginary/queens': '7',
  'imaginary/rfib': '18',
  'imaginary/tak': '14 8 4',
  'imaginary/wheel-sieve1': '30',
  'imaginary/wheel-sieve2': '20',
  'imaginary/x2n1': '300',
  'spectral/ansi': '1',
  'spectral/atom': '10',
  'spectral/awards': '5',
  'spectral/boyer2': '1',
  'spectral/calendar': '1993 2',
  'spectral/circsim': '2 1',
  'spectral/constraints': '3',
  'spectral/cse': '50',
  'spectral/eliza': '2',
  'spectral/expert': '2',
  'spectral/fft2': '4',
  'spectral/fibheaps': '10',
  'spectral/gcd': '20',
  'spectral/integer': '-2100000000 400000001 2100000000',
  'spectral/lcss': '1 2 6 3 4 9',
  'spectral/mandel': '-2.0 -2.0 2.0 2.0 3 3 10',
  'spectral/rewrite': '20',
};

const LIBRARY = join(PACKAGE_ROOT, 'compiler/library/tests/programs');

const SUITES: Readonly<Record<string, (nofib: string) => object>> = {
  corpus: () => ({ programs: corpus().map(({ name }) => name), size: 'quick' }),
  library: () => ({
    programs: readdirSync(LIBRARY)
      .filter((file) => file.endsWith('.stdout'))
      .map((file) => join(LIBRARY, file.replace(/stdout$/, 'hs'))),
  }),
  // A small heap gives these short runs some collections.
  nofib: (folder) => ({
    programs: Object.entries(NOFIB).map(([name, args]) => ({ program: resolve(folder, name), args: args.split(' ') })),
    with: { heap: '128k' },
  }),
};

const COUNTS = [
  ...['total', 'reduce', 'gc', 'host', ...RULES].map((part) => `cycles.${part}`),
  ...RULES.map((rule) => `transitions.${rule}`),
  'heap.allocated',
  'heap.collections',
];

/** Why the two records of one program do not agree, if so. */
function differenceOf(sim: ResultRecord, rtl: ResultRecord): string | undefined {
  const failed = [sim, rtl].find(({ status }) => status !== 'ok');
  if (failed) return `${failed.variant.backend} is ${failed.status}: ${failed.message}`;
  if (!isDeepStrictEqual(sim.output, rtl.output)) return 'the outputs differ';
  const name = COUNTS.find(
    (count) => metricOf(sim, count) === undefined || metricOf(sim, count) !== metricOf(rtl, count),
  );
  return name && `${name} is ${metricOf(sim, name)} on sim and ${metricOf(rtl, name)} on rtl`;
}

async function check(suite: string, keys: object, out: string): Promise<boolean> {
  const matrix = { profile: ['large'], backend: ['sim', 'rtl'], machine: [...MACHINES] };
  const { records } = await run({ name: suite, ...keys, matrix, breakdown: false, timeout: '2h' }, { out });
  const keyOf = ({ program, parameters, variant }: ResultRecord): string =>
    [program, ...Object.values(parameters ?? {}), variant.machine].join(' ');
  const circuit = new Map(
    records.filter(({ variant }) => variant.backend === 'rtl').map((each) => [keyOf(each), each]),
  );
  let [agreed, cycles] = [0, 0];
  for (const sim of records.filter(({ variant }) => variant.backend === 'sim')) {
    const difference = differenceOf(sim, circuit.get(keyOf(sim))!);
    if (difference !== undefined) console.log(`${keyOf(sim)}: ${difference}`);
    else [agreed, cycles] = [agreed + 1, cycles + metricOf(sim, 'cycles.total')!];
  }
  console.log(`${suite}: ${agreed} of ${circuit.size} runs agree, over ${cycles.toLocaleString('en')} cycles`);
  return agreed === circuit.size && agreed > 0;
}

const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true });
const [nofib] = positionals;
const chosen = Object.keys(SUITES).filter((suite) => (values.only ?? suite) === suite && (suite !== 'nofib' || nofib));
if (chosen.length === 0) {
  console.error(`--only takes corpus, library, or nofib with its folder`);
  process.exitCode = 2;
}
const scratch = mkdtempSync(join(tmpdir(), 'thunkbench-agreement-'));
try {
  for (const suite of chosen)
    if (!(await check(suite, SUITES[suite]!(nofib!), join(scratch, suite)))) process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true });
}
