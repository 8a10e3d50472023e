// Runs Yosys, nextpnr and a packer. Each step works on copies in a folder of its own, which is then kept in the cache.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { execa } from 'execa';
import { BOARDS_FOLDER, type Build, buildName } from '../../../hdl/boards/boards.ts';
import { madeOnce } from '../../host/made-once.ts';
import { type Area, areaOf, type NetlistCell } from '../../../hdl/synthesis/area.ts';
import { designFor, type Layout, type Target } from '../../../hdl/synthesis/targets.ts';
import { BuildError, Unavailable } from '../../basics/errors.ts';
import { hashOf } from '../../basics/hash.ts';
import { memoize } from '../../basics/memoize.ts';
import { cannotStart, findExecutable, toolNamed, versionOf } from '../../host/tools.ts';

export const YOSYS = 'yosys';

/** The files that the steps leave in their folders. */
export const FILES = {
  script: 'synthesis.ys',
  netlist: 'netlist.json',
  synthesisLog: 'yosys.log',
  report: 'report.json',
  routingLog: 'nextpnr.log',
  configuration: 'configuration.txt',
  bitstream: 'bitstream',
} as const;

/** Placement is a random search. With one seed it gives the same clock every time. */
const SEED = 1;
const KEPT_OUTPUT = 2000;

/** Null for a tool that is missing. */
export const toolVersion = memoize((command: string): string | null =>
  findExecutable(command) === undefined ? null : (versionOf(toolNamed(command)!) ?? 'of unknown version'),
);

/** Area depends heavily on the version of Yosys, so this goes beside every figure. */
export function yosysTitle(): string {
  const version = toolVersion(YOSYS);
  return version === null ? 'Yosys' : `Yosys ${version}`;
}

export function toolsFor({ layout }: Target): string[] {
  return layout ? [YOSYS, layout.router, layout.pack[0]] : [YOSYS];
}

/** Throws `Unavailable`, with the command that installs the first that is missing. */
export function requireTools(commands: readonly string[]): void {
  const missing = commands.find((command) => toolVersion(command) === null);
  if (missing !== undefined)
    throw new Unavailable(cannotStart(missing, Object.assign(new Error(), { code: 'ENOENT' })));
}

/** The files that Yosys reads, by name. */
function inputsOf(target: Target, build: Build): Record<string, string> {
  const { top, sources, parameters } = designFor(target, build);
  const names = sources.map((file) => basename(file));
  const settings = Object.entries(parameters).map(([name, value]) => `-chparam ${name} ${value}`);
  const { before = [], flags = [] } = target.tuning?.[build.profile] ?? {};
  const script = [
    `read_verilog -defer ${names.filter((name) => name.endsWith('.v')).join(' ')}`,
    `hierarchy -top ${top} ${settings.join(' ')}`,
    ...before,
    [target.synthesise, ...flags, '-top', top].join(' '),
    // The RAMs were kept apart so that they would be recognised. From here on there is one module.
    'setattr -mod -unset keep_hierarchy',
    'flatten',
    'blackbox =A:whitebox',
    `hierarchy -top ${top} -purge_lib`,
    'opt_clean -purge',
    'check -assert',
    `write_json ${FILES.netlist}`,
  ];
  const texts = sources.map((file) => [basename(file), readFileSync(file, 'utf8')]);
  return { ...Object.fromEntries(texts), [FILES.script]: `${script.join('\n')}\n` };
}

function routerArguments({ board, deviceFlags, constraintsFlag, configurationFlag }: Layout): string[] {
  return [
    ...deviceFlags,
    ...['--json', FILES.netlist, constraintsFlag, board.constraints, configurationFlag, FILES.configuration],
    ...['--freq', String(board.hertz / 1e6), '--timing-allow-fail', '--seed', String(SEED)],
    ...['--report', FILES.report, '--log', FILES.routingLog, '--quiet'],
  ];
}

function netlistKey(target: Target, build: Build): string {
  return hashOf([inputsOf(target, build), toolVersion(YOSYS)]);
}

/** A hash of all that can change what the whole flow makes. */
export function flowKey(target: Target, build: Build): string {
  const { layout } = target;
  const constraints = layout && readFileSync(join(BOARDS_FOLDER, layout.board.constraints), 'utf8');
  const versions = toolsFor(target).map((command) => toolVersion(command));
  return hashOf([netlistKey(target, build), layout && [routerArguments(layout), layout.pack], constraints, versions]);
}

export interface Netlist {
  readonly folder: string;
  readonly area: Area;
}

export async function synthesise(target: Target, build: Build, cache: string): Promise<Netlist> {
  requireTools([YOSYS]);
  const name = `${target.name}-${buildName(build)}-netlist-${netlistKey(target, build)}`;
  const folder = await cached(join(cache, name), async (work) => {
    for (const [file, text] of Object.entries(inputsOf(target, build))) writeFileSync(join(work, file), text);
    await run([YOSYS, '-q', '-l', FILES.synthesisLog, FILES.script], work);
  });
  const { modules } = JSON.parse(readFileSync(join(folder, FILES.netlist), 'utf8'));
  const cells = Object.values<NetlistCell>(modules[designFor(target, build).top].cells);
  return { folder, area: areaOf(cells, target.library) };
}

export interface Routed {
  readonly folder: string;
  /** The fastest clock that the router's timing analysis allows. */
  readonly megahertz: number;
  readonly logicCells?: number;
  /** There is none if the design is too slow for its board. */
  readonly bitstream?: string;
}

export async function route(target: Target, build: Build, cache: string): Promise<Routed> {
  requireTools(toolsFor(target));
  const layout = target.layout!;
  const { board } = layout;
  const name = `${target.name}-${buildName(build)}-routed-${flowKey(target, build)}`;
  const folder = await cached(join(cache, name), async (work) => {
    const netlist = await synthesise(target, build, cache);
    copyFileSync(join(netlist.folder, FILES.netlist), join(work, FILES.netlist));
    copyFileSync(join(BOARDS_FOLDER, board.constraints), join(work, board.constraints));
    await run([layout.router, ...routerArguments(layout)], work);
    if (readReport(work, layout).megahertz * 1e6 >= board.hertz) {
      await run([...layout.pack, FILES.configuration, FILES.bitstream + board.bitstreamExtension], work);
    }
    for (const file of [FILES.netlist, FILES.configuration]) rmSync(join(work, file));
  });
  const bitstream = join(folder, FILES.bitstream + board.bitstreamExtension);
  return { folder, ...readReport(folder, layout), bitstream: existsSync(bitstream) ? bitstream : undefined };
}

export function tooSlow({ board }: Layout, { megahertz }: Routed): string {
  return `the design reaches only ${megahertz} MHz and the ${board.title} runs at ${board.hertz / 1e6}, so no bitstream was made`;
}

interface Report {
  readonly fmax?: Readonly<Record<string, { readonly achieved: number }>>;
  readonly utilization?: Readonly<Record<string, { readonly used: number }>>;
}

function readReport(folder: string, { router, logicCell }: Layout): Pick<Routed, 'megahertz' | 'logicCells'> {
  const { fmax = {}, utilization = {} }: Report = JSON.parse(readFileSync(join(folder, FILES.report), 'utf8'));
  const slowest = Math.min(...Object.values(fmax).map(({ achieved }) => achieved));
  if (!Number.isFinite(slowest)) throw new BuildError(`${router} reported no clock`);
  const logicCells = logicCell === undefined ? undefined : utilization[logicCell]?.used;
  return { megahertz: Math.floor(slowest * 100) / 100, logicCells };
}

function cached(folder: string, make: (work: string) => Promise<void>): Promise<string> {
  return madeOnce(folder, async (parent) => {
    const work = join(parent, 'product');
    mkdirSync(work);
    await make(work);
    return work;
  });
}

async function run([command, ...args]: readonly string[], cwd: string): Promise<void> {
  const { failed, all, signal } = await execa(command!, args, { cwd, all: true, reject: false, stdin: 'ignore' });
  if (!failed) return;
  throw new BuildError(`${command} ${signal ? `was ended by ${signal}` : 'failed'}\n${all.slice(-KEPT_OUTPUT)}`.trim());
}
