// The command line. A command's own module is loaded only when it is called, so that `exec` starts quickly.
import { Command, CommanderError, Option } from 'commander';
import { MACHINES, PROFILES } from '../../machines/reduceron/isa/variants.ts';
import { ENGINES } from '../../machines/options.ts';
import { TARGETS } from '../../hdl/synthesis/names.ts';
import { formats } from '../../report/formats.ts';
import { executors } from '../executors/index.ts';
import { STANDARD_SIZES } from '../programs/benchmark.ts';
import { isImage } from '../programs/source-kinds.ts';
import { VERSION } from '../host/version.ts';
import { emitters } from './emitters.ts';
import { EXIT, explain } from './exit.ts';
import {
  addJobFlags,
  addPackageFlags,
  choice,
  choices,
  duration,
  percentage,
  positiveInteger,
  wholeNumber,
} from './flags.ts';
import { onLargeStack } from './on-large-stack.ts';
import { counting } from '../backends/index.ts';

/** Gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader such as `head` may leave before the end.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  let status: number = EXIT.success;
  try {
    await commands((result) => (status = result)).parseAsync(args.length > 0 ? args : ['reproduce'], { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongCall;
    return explain(error);
  }
}

function commands(exit: (status: number) => void): Command {
  const program = new Command('thunkbench')
    .description('Counts the clock cycles of lazy functional programs under compiler and machine variants.')
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError('Add --help to see what is allowed.')
    .addHelpText('after', '\nWith no command, thunkbench reproduces every built-in paper.');
  const command = (usage: string, description: string): Command => program.command(usage).description(description);
  const jobs = new Option('-j, --jobs <n>', 'cells to run at once (default: one for each core)').argParser(
    positiveInteger,
  );
  const executor = choice('--executor <name>', 'where cells run', Object.keys(executors));
  const fresh = new Option('--fresh', 'compile and measure everything again, and reuse nothing');

  command('reproduce [papers...]', 'run built-in experiments, and check them against the reference results')
    .addOption(choice('--size <size>', 'also turns on the back ends that need outside tools', STANDARD_SIZES))
    .addOption(
      choice(
        '--backend <name>',
        'what counts the cycles',
        counting.map(({ name }) => name),
      ),
    )
    .option('--out <dir>', 'each paper gets a folder in this one', 'out')
    .addOption(jobs)
    .addOption(executor)
    .addOption(fresh)
    .action(async (papers, flags) => exit(await (await import('./reproduce.ts')).reproduce(papers, flags)));

  command('run <experiment>', 'run an experiment file or a manifest, or carry on with it')
    .option('--out <dir>', 'the result folder (default: out/NAME)')
    .option('--size <size>', "in place of the experiment's own")
    .addOption(jobs)
    .addOption(executor)
    .addOption(fresh)
    .option('--dry-run', 'list the cells, and run nothing')
    .action(async (file, flags) => exit(await (await import('./run.ts')).run(file, flags)));

  command('report <dir>', 'write the report of a result folder')
    .addOption(choices('--format <formats>', 'which to write, with commas between (default: all)', formats))
    .option('--out <dir>', 'where to write it (default: DIR/report)')
    .action(async (folder, flags) => exit(await (await import('./report.ts')).report(folder, flags)));

  command('compare <dir-a> <dir-b>', 'show what changed from one result folder to another')
    .option(
      '--fail-over <percent>',
      'exit with 1 if a cell got worse by more than this, or stopped working',
      percentage,
    )
    .option(
      '--metric <names>',
      "what to compare, with commas between (default: total cycles and the experiment's metrics)",
    )
    .action(async (a, b, flags) => exit(await (await import('./compare.ts')).compare(a, b, flags)));

  command(
    'explain <dir> <program> [cells...]',
    'rank what changed between two cells: by function, by rule, and in the heap',
  )
    .usage('[options] <dir> <program> <factor=value,...> <factor=value,...>')
    .addHelpText(
      'after',
      '\nAcross two result folders: thunkbench explain <dir-a> <dir-b> <program> [<factor=value,...>]',
    )
    .option('--core <n>', 'show the Core of this many of the functions that changed most', wholeNumber, 3)
    .action(async (folder, program, cells, flags) => {
      const { terminal } = await import('./terminal.ts');
      exit(await onLargeStack('explain', folder, [program, ...cells], flags, terminal));
    });

  addJobFlags(command('exec <file> [args...]', "run one program with the terminal's input and output"))
    .usage('[options] <file> [-- args...]')
    .option('--stats <file>', 'write the metrics to this file, as JSON')
    .option('--breakdown', 'add cycles and allocation by function, and the live heap over time, to the metrics')
    .option('--trace', 'show each transition on standard error')
    .option('--lock-step', 'run the Verilog and the simulator together, and name the first rule at which they differ')
    .addOption(choice('--engine <engine>', 'both give the same counts', ENGINES))
    .action(async (file, args, flags) =>
      // An image needs no compiler, and so no thread.
      exit(
        await (isImage(file)
          ? (await import('./exec.ts')).exec(file, args, flags)
          : onLargeStack('exec', file, args, flags)),
      ),
    );

  addJobFlags(command('compile <file>', 'show or save what the compiler makes of a program'))
    .addOption(choice('--emit <form>', 'what to write (default: bytecode, as text)', Object.keys(emitters)))
    .option('-o, --output <file>', 'write it here, not to standard output')
    .option('--dump <passes>', 'show the Core after these passes on standard error: names with commas between, or all')
    .action(async (file, flags) => exit(await onLargeStack('compile', file, flags)));

  addJobFlags(
    command('check <files...>', 'report every mistake in sources, images, experiments and program descriptions'),
  ).action(async (files, flags) => exit(await onLargeStack('check', files, flags)));

  addPackageFlags(command('add <file> [args...]', 'make a benchmark of a program, with its expected output'))
    .usage('[options] <file> [-- args...]')
    .option('--name <name>', "what to call it (default: the file's name, or for Main.hs its folder's)")
    .option('--stdin <file>', 'its standard input')
    .option('--out <dir>', 'it gets a folder in this one', 'benchmarks')
    .option('--timeout <time>', 'for each run of it (default: 60s)', duration)
    .action(async (file, args, flags) => exit(await (await import('./add.ts')).add(file, args, flags)));

  command('synth', 'synthesise the Verilog for FPGAs, and report its area and clock')
    .addOption(choices('--machine <machines>', 'which to build, with commas between (default: all)', MACHINES))
    .addOption(choices('--profile <profiles>', 'at which, with commas between (default: ifl2007)', PROFILES))
    .addOption(choices('--target <targets>', 'for which, with commas between (default: all)', Object.keys(TARGETS)))
    .option('--out <dir>', 'the result folder', 'out/synthesis')
    .addOption(jobs)
    .action(async (flags) => exit(await (await import('./synth.ts')).synth(flags)));

  command('list', 'list the built-in experiments, programs, factors, parameters, synthesis targets and boards').action(
    async () => exit(await (await import('./list.ts')).list()),
  );
  command('doctor', 'say what this machine has, and how to get what it lacks').action(async () =>
    exit((await import('./doctor.ts')).doctor()),
  );
  return program;
}
