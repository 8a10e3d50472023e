// All that a host of the `large` core needs, whatever its link to the core is.
export { LARGE_INCLUDES, type LargeHardware, largeHeaders, largeParameters, largeSources } from './hardware.ts';
export { HostPort, isPosted } from './host-port.ts';
export { largeOutcomeOf } from './outcome.ts';
export { type LargePlan, type LargeWrite, largestSizes, planLargeRun } from './plan.ts';
export { LARGE_REGISTER_COUNT, TARGETS } from './registers.ts';
