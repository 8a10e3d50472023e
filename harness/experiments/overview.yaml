name: overview
title: 'Three ways to be faster: lazy parsing, supercompilation and wide memory'
description: >-
  One XML query tool, made faster at three levels: by a lazy parser in place of a strict one, by the
  supercompiler, and by the Wide Reduceron in place of Baseline. Every combination runs on five queries of a document of n
  elements. The first query needs only the start of its document, so laziness gains most there.

programs:
  - parsing/linear-first
  - parsing/linear-last
  - parsing/nested-all
  - parsing/nested-first
  - parsing/follow
size: quick
with: { profile: large }
modules:
  parser:
    strict: { Parser: ../../programs/parsing/Parser/Strict.hs }
    lazy: { Parser: ../../programs/parsing/Parser/Lazy.hs }
matrix:
  parser: [strict, lazy]
  supercompile: [off, none, supero]
  machine: [baseline, wide]
sweep: { n: 100 }
sizes:
  paper:
    matrix: { supercompile: [off, none, spine, msg, supero] }
    sweep: { n: 10000 }
relativeTo: { parser: strict, supercompile: off, machine: baseline }
metrics: [cycles.total]
breakdown: false
