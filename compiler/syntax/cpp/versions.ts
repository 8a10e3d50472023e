// The versions that a program sees: those of GHC 9.0.2 and of its packages, whose behaviour the compiler and library follow.

export const GHC_VERSION = '9.0.2';

/** The packages that the library stands for. */
export const LIBRARY_PACKAGES: Readonly<Record<string, string>> = {
  array: '0.5.4.0',
  base: '4.15.1.0',
  bytestring: '0.10.12.1',
  containers: '0.6.4.1',
  deepseq: '1.4.5.0',
  'ghc-bignum': '1.1',
  'ghc-prim': '0.7.0',
  'integer-gmp': '1.1',
  mtl: '2.2.2',
  parallel: '3.2.2.0',
  parsec: '3.1.14.0',
  pretty: '1.1.3.6',
  primitive: '0.7.3.0',
  split: '0.2.3.5',
  text: '1.2.5.0',
  transformers: '0.5.6.2',
  vector: '0.12.3.1',
};

/** The others that come with GHC. A package may depend on one, as long as a program imports nothing from it. */
export const OTHER_PACKAGES: Readonly<Record<string, string>> = {
  binary: '0.8.8.0',
  directory: '1.3.6.2',
  exceptions: '0.10.4',
  filepath: '1.4.2.1',
  process: '1.6.13.2',
  stm: '2.5.0.0',
  'template-haskell': '2.17.0.0',
  time: '1.9.3',
  unix: '2.7.2.2',
};

/** `VERSION_name` and `MIN_VERSION_name(a,b,c)`, as the text of each by its name. */
export function versionMacros(name: string, version: string, parts = 3): Record<string, string> {
  const numbers = Array.from({ length: parts }, (_, index) => Number(version.split('.')[index] ?? 0));
  const params = numbers.map((_, index) => `v${index}`);
  const test = numbers.reduceRight((rest, part, i) => `((v${i}) < ${part} || (v${i}) == ${part} && ${rest})`, '1');
  const stem = `VERSION_${name.replaceAll('-', '_')}`;
  return { [stem]: JSON.stringify(version), [`MIN_${stem}(${params.join(',')})`]: test };
}

/** The platform is fixed, so that a program's counts do not depend on where it is compiled. */
export const PREDEFINED: Readonly<Record<string, string>> = Object.assign(
  {
    __THUNKBENCH__: '1',
    __GLASGOW_HASKELL__: '900',
    __GLASGOW_HASKELL_PATCHLEVEL1__: '2',
    linux_HOST_OS: '1',
    x86_64_HOST_ARCH: '1',
  },
  versionMacros('GLASGOW_HASKELL', GHC_VERSION, 4),
  ...Object.entries({ ...LIBRARY_PACKAGES, ...OTHER_PACKAGES }).map(([name, version]) => versionMacros(name, version)),
);
