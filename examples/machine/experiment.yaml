title: A G-machine beside the Reduceron
programs: reduceron/*
machines:
  g: { file: ./g-machine.ts }
matrix:
  machine: [wide, g]
  machine.write: [1, 2, 4]
with: { profile: paper }
relativeTo: { machine: wide }
metrics: [cycles.total, heap.allocated]
