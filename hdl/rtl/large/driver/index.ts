// The `large` Verilog as something that runs images, as the simulator does. docs/hardware.md describes it.
import { HostSystem } from '../../../../machines/host/system.ts';
import type { SimulateOptions } from '../../../../machines/options.ts';
import type { Outcome } from '../../../../machines/outcome.ts';
import type { Machine } from '../../../../machines/reduceron/isa/index.ts';
import type { LargeImage } from '../../../../machines/reduceron/isa/large/image.ts';
import { VERILATED_LARGE } from '../../../../machines/reduceron/isa/large/sizes.ts';
import { type BuildCache, verilate } from '../../verilator.ts';
import type { LargeHardware } from '../hardware.ts';
import { planLargeRun } from '../plan.ts';
import { LargeDriver, largeDriverBuild } from './driver.ts';
import { runInLockStep } from './lock-step.ts';
import { recorded } from './recording.ts';
import { runToHalt } from './run.ts';

export interface LargeRunOptions extends SimulateOptions {
  /** Throws `Divergence` at the first step after which the hardware and the simulator differ. `trace` needs it. */
  readonly lockStep?: boolean;
  /** Called once the hardware is built. */
  readonly onStart?: () => void;
}

/** One build of the core. It starts when it is first needed, and then makes one run after another. */
export class VerilatedCore {
  private driver: LargeDriver | undefined;

  /** `build` gives the path of the executable. */
  constructor(
    readonly hardware: LargeHardware,
    private readonly build: () => Promise<string>,
  ) {}

  /** Throws `DoesNotFit` or `Unavailable`. */
  async run(image: LargeImage, options: LargeRunOptions = {}): Promise<Outcome> {
    const system = new HostSystem(options);
    const { leader, follower } = recorded(system);
    const plan = planLargeRun(image, this.hardware, options, options.lockStep ? follower : system);
    if ('status' in plan) return plan;
    this.driver ??= new LargeDriver(await this.build());
    options.onStart?.();
    try {
      return await (options.lockStep ? runInLockStep(this.driver, plan, leader) : runToHalt(this.driver, plan));
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.driver?.close();
    this.driver = undefined;
  }
}

/** Builds the hardware in `cache`, unless it is there. */
export function verilatedCore(machine: Machine, cache: BuildCache, sizes = VERILATED_LARGE): VerilatedCore {
  const hardware = { machine, ...sizes };
  return new VerilatedCore(hardware, () => verilate(largeDriverBuild(hardware), cache));
}

export async function runLargeInVerilator(
  image: LargeImage,
  options: LargeRunOptions & { readonly machine: Machine },
  cache: BuildCache,
): Promise<Outcome> {
  const core = verilatedCore(options.machine, cache);
  try {
    return await core.run(image, options);
  } finally {
    await core.close();
  }
}
