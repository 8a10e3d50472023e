// Builds the machine for an image and drives it with one of the engines.
import { modelOf } from '../designs.ts';
import { type Ifl2007Image, type Image, RULES } from '../isa/index.ts';
import type { LargeImage } from '../isa/large/image.ts';
import { reservedWords } from './fast/convention.ts';
import { FastEngine, type Patience } from './fast/engine.ts';
import { IFL2007_NUMBERS, ifl2007Target } from './fast/ifl2007.ts';
import { largeNumbers, largeTarget } from './fast/large.ts';
import { unfit } from './ifl2007/failures.ts';
import { Stepper } from './ifl2007/stepper.ts';
import { createLargeMachine } from './large/index.ts';
import type { Ending, Failure, Metrics, Outcome } from '../../outcome.ts';
import { Tally } from '../../tally.ts';
import type { SimulateOptions } from './options.ts';

interface Finished {
  readonly ending: Ending | undefined;
  metrics(): Omit<Metrics, 'seconds'>;
}

export function run(image: Image, options: SimulateOptions, patience?: Patience): Outcome {
  const started = performance.now();
  const machine = image.profile === 'large' ? runLarge(image, options, patience) : runIfl2007(image, options, patience);
  const metrics = machine.metrics();
  return { ...machine.ending!, metrics: { ...metrics, seconds: { run: (performance.now() - started) / 1000 } } };
}

function runIfl2007(image: Ifl2007Image, options: SimulateOptions, patience?: Patience): Finished {
  const sizes = modelOf(options.machine, options.settings).layout(image.code.length, options);
  const failure = unfit(sizes, image.code.length);
  if (failure) return neverStarted(failure, image.code.length);
  const machine = new Stepper(image, sizes, options, reservedWords(IFL2007_NUMBERS, options.profiling));
  const functions = new Map(image.functions.map((fn) => [fn.address, fn]));
  machine.tally.provenanceOf = (address) => functions.get(address);
  if (isFast(options)) new FastEngine(machine, ifl2007Target(machine), IFL2007_NUMBERS, patience).run();
  else while (!machine.ending) machine.step();
  return machine;
}

function runLarge(image: LargeImage, options: SimulateOptions, patience?: Patience): Finished {
  const numbers = largeNumbers(image);
  const first: { cyclesToFirstOutput?: number } = {};
  const onFirstOutput = (): void => {
    if (options.timeFirstOutput) first.cyclesToFirstOutput = tally.reductionCycles() + tally.collectionCycles;
    options.onFirstOutput?.();
  };
  const reserved = reservedWords(numbers, options.profiling) + image.tables.length;
  const machine = createLargeMachine(image, { ...options, onFirstOutput }, reserved);
  if ('kind' in machine) return neverStarted(machine, 0);
  const { tally } = machine;
  tally.provenanceOf = (index) => image.templates[index];
  if (isFast(options)) new FastEngine(machine, largeTarget(machine), numbers, patience).run();
  else while (!machine.ending) machine.step();
  return { ending: machine.ending, metrics: () => ({ ...machine.metrics(), ...first }) };
}

function isFast({ engine, trace }: SimulateOptions): boolean {
  return engine !== 'stepper' && !trace;
}

function neverStarted(failure: Failure, codeWords: number): Finished {
  return { ending: { status: 'failure', failure }, metrics: () => new Tally(RULES).metrics(codeWords, String) };
}
