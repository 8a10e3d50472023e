name: inliner
title: What a small inliner saves on each machine
programs: reduceron/*
with: { profile: ifl2007 }
passes:
  inline: ./inline.ts
matrix:
  machine: [baseline, wide]
  pass: [off, inline]
relativeTo: { pass: off }
metrics: [cycles.total, heap.allocated, codeWords]
