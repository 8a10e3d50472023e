// Lowering: from a closed Core program to an image. docs/compiler.md describes each step.
import type { Lowering, LoweringChoices } from '../../machine.ts';
import { disassemble } from '../isa/disassemble.ts';
import type { Image } from '../isa/image.ts';
import { WIDE_SIZES } from '../isa/sizes.ts';
import type { Profile } from '../isa/variants.ts';
import { MAX_BODY } from '../isa/word.ts';
import { dropUnreachable } from '../../../compiler/core/prune.ts';
import type { Pass } from '../../../compiler/core/syntax.ts';
import { constructorFunction, encodeData } from '../../../compiler/transform/encode-data.ts';
import { flattenHeads } from '../../../compiler/transform/flatten-heads.ts';
import { TARGETS } from '../targets.ts';
import { IFL2007_CONSTRUCTORS, ifl2007Image } from './ifl2007/image.ts';
import { checkNeeds } from '../../../compiler/transform/check-needs.ts';
import { spellStrings } from '../../../compiler/transform/spell-strings.ts';
import { trapFailures } from '../../../compiler/transform/trap-failures.ts';
import { joinLambdas } from '../../../compiler/transform/join-lambdas.ts';
import { LARGE_CONSTRUCTORS, largeImage } from './large/image.ts';
import { packStrings } from './large/strings.ts';
import { tabulateCases } from './large/tables.ts';
import { orderPrimitives } from './order-primitives.ts';
import { passFreeVariables } from './optimise/closures.ts';
import { evaluateEarly } from './optimise/evaluate-early.ts';
import { inlineCalls } from './optimise/inline-calls.ts';
import { outlineBranches } from './optimise/outline-branches.ts';
import { shortenChains } from './optimise/shorten-chains.ts';
import { tidyLets } from '../../../compiler/transform/tidy-lets.ts';
import { limitWidth } from './width/index.ts';

/** The passes that are behind the factor `optimise` and leave cases as they are. */
function byValue(profile: Profile, { growth }: LoweringChoices): Pass[] {
  return growth === undefined ? [] : [shortenChains(profile, growth), evaluateEarly(profile)];
}

function toSupercombinators(constructors: readonly string[], { liftLambdas, growth }: LoweringChoices): Pass[] {
  const encode = encodeData(constructors); // constructors and cases become functions (Reduceron §2.2)
  if (growth === undefined) return [encode, liftLambdas];
  const inline = inlineCalls(constructors.map(constructorFunction), growth);
  return [passFreeVariables, encode, joinLambdas, liftLambdas, inline, outlineBranches];
}

export const lowerings: Readonly<Record<Profile, Lowering<Image>>> = {
  ifl2007: {
    passes: (choices) => [
      trapFailures,
      tidyLets({ constantsAreShared: false }),
      dropUnreachable,
      checkNeeds(TARGETS.ifl2007),
      spellStrings,
      ...byValue('ifl2007', choices),
      ...toSupercombinators(IFL2007_CONSTRUCTORS, choices),
      orderPrimitives, // p a b  →  b (a p) (§2.3)
      flattenHeads,
      limitWidth({ nodes: MAX_BODY, variables: Infinity }), // at most 8 nodes an application, 8 parameters a function
    ],
    assemble: (program, { codeWords = WIDE_SIZES.code }) => ifl2007Image(program, codeWords),
    disassemble,
  },
  large: {
    passes: (choices) => [
      tidyLets({ constantsAreShared: true }),
      dropUnreachable,
      ...byValue('large', choices),
      packStrings,
      tabulateCases,
      ...toSupercombinators(Object.values(LARGE_CONSTRUCTORS), choices),
      orderPrimitives,
      flattenHeads,
      limitWidth({ nodes: 512, variables: 16 }), // a body may be any size here, but a huge one simulates slowly
    ],
    assemble: largeImage,
    disassemble,
  },
};
