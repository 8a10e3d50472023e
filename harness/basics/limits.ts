/** The most that an experiment or a program description may ask for. Each is far above real use. */
export const limits = {
  yamlBytes: 1024 * 1024,
  nesting: 64,
  /** Values in one file, with every alias written out. */
  yamlValues: 200_000,
  /** Programs times variants times the points of a sweep times repeats. */
  cells: 200_000,
  /** Of one program's standard input, or of its expected output. */
  contentBytes: 4 * 1024 ** 3,
  timeoutSeconds: 14 * 24 * 3600,
  /** Compiling and making input have their own time-out, no shorter than this, so that a status does not depend on what is cached. */
  leastSecondsToPrepare: 20,
  /** Reading stops after this many. */
  mistakes: 200,
} as const;
