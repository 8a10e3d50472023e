// What each profile offers the compiler.
import type { Target } from '../../compiler/core/target.ts';
import type { Profile } from './isa/variants.ts';
import { INT_BITS } from './isa/word.ts';

const LARGE = 'the large profile';

export const TARGETS: Readonly<Record<Profile, Target>> = {
  large: { name: LARGE, primitives: 'full', integerBits: 64, sharesConstants: true, collectsSelectors: true },
  ifl2007: {
    name: 'the ifl2007 profile',
    primitives: 'minimal',
    integerBits: INT_BITS,
    sharesConstants: false,
    larger: { name: LARGE, flag: '--profile large' },
  },
};
