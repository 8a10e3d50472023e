// What a host does for each primitive with an effect that a machine leaves to it. The simulator calls these directly, and
// a circuit through its host port.
import { bufferings, openModes, type System } from '../../compiler/primitives/system.ts';
import { Interruption } from './interruption.ts';

export interface SystemCall {
  /** A `text` is an index into `textsOf`. */
  readonly gives: 'unit' | 'int' | 'text';
  /** It only hands over a character or two, so a circuit need not wait to hear that it was done. */
  readonly isPosted?: boolean;
  /** Returns a number, unless it gives `unit`. */
  perform(system: System, a: number, b: number): unknown;
}

/** What a machine is loaded with beside its image. */
export function textsOf({ programName, args, environment }: System): string[] {
  return [programName, ...args, ...environment];
}

function indexIn(list: readonly unknown[], index: number, what: string): number {
  if (index >= 0 && index < list.length) return index;
  throw new Interruption({ kind: 'ill-formed', message: `the program is ill-formed: there is no ${what} ${index}` });
}

const unit = (perform: SystemCall['perform'], isPosted = false): SystemCall => ({ gives: 'unit', perform, isPosted });
const int = (perform: SystemCall['perform']): SystemCall => ({ gives: 'int', perform });
const text = (perform: SystemCall['perform']): SystemCall => ({ gives: 'text', perform });

export const systemCalls = {
  putChar: unit((system, handle, char) => system.putChar(handle, char), true),
  textChar: unit((system, handle, char) => system.textChar(handle, char), true),
  keepText: unit((system, handle) => system.keepText(handle), true),
  pathChar: unit((system, char) => system.pathChar(char), true),
  dropText: unit((system) => system.dropText()),
  setBuffering: unit((system, handle, n) =>
    system.setBuffering(handle, bufferings[indexIn(bufferings, n, 'buffering')]!),
  ),
  flush: unit((system, handle) => system.flush(handle)),
  setBinary: unit((system, handle, flag) => system.setBinary(handle, flag !== 0)),
  closeFile: unit((system, handle) => system.closeFile(handle)),
  getChar: int((system, handle) => system.getChar(handle)),
  peekChar: int((system, handle) => system.peekChar(handle)),
  openFile: int((system, mode) => system.openFile(openModes[indexIn(openModes, mode, 'mode')]!)),
  argumentCount: int(({ args }) => args.length),
  environmentCount: int(({ environment }) => environment.length),
  programName: text(() => 0),
  argument: text(({ args }, index) => 1 + indexIn(args, index, 'argument')),
  environment: text(({ args, environment }, index) => 1 + args.length + indexIn(environment, index, 'variable')),
} satisfies Record<string, SystemCall>;

export type SystemCallName = keyof typeof systemCalls;
