name: lazy-contracts
title: 'Contracts on data structures: none, eager and lazy'
paper:
  title: Lazy Contract Checking for Immutable Data Structures
  authors: Robert Bruce Findler, Shu-yu Guo and Anne Rogers
  venue: IFL
  year: 2007
description: >-
  Findler, Guo and Rogers (IFL 2007) check a contract on a tree only as far as the program looks at the tree, and drop a
  contract where a stronger one is waiting. This experiment runs their four benchmarks on n elements with no contracts,
  with eager predicates, with lazy contracts, and with lazy contracts but no stronger check. Time is cycles of the Wide
  machine, with collection and the reading of the one-line script. The paper timed PLT Scheme on traces from a vision program, mostly with an optimisation
  that we lack, so only directions and growth are claimed, and not its factors.
  Where what a program prints changes with the sweep, it has no expected output; reproduce then holds it to the reference
  results, whose outputs are GHC's.

programs:
  - program: proceedings/lazy-contracts
    name: search-all
    stdin: "checking $checking\nrun search-all $n\n"
    expected: { text: "result: $n\n", from: the definition of the benchmark }
  - { program: proceedings/lazy-contracts, name: heap-trace, stdin: "checking $checking\nrun heap-trace $n\n" }
  - { program: proceedings/lazy-contracts, name: tree-trace, stdin: "checking $checking\nrun tree-trace $n\n" }
  - { program: proceedings/lazy-contracts, name: walk-list, stdin: "checking $checking\nrun walk-list $n\n" }
size: quick
with: { profile: large }
sweep:
  checking: [none, eager, lazy, no-stronger]
  n: [32, 90, 256]
exclude:
  - &unasked { checking: no-stronger, program: [search-all, heap-trace] }
  - { program: walk-list, n: [32, 90] }
sizes:
  paper:
    sweep: { n: { from: 32, to: 8192, times: 2 } }
    exclude:
      - *unasked
      # These take quadratic time.
      - { checking: eager, program: [search-all, heap-trace, tree-trace], n: [2048, 4096, 8192] }
      - { checking: no-stronger, program: tree-trace, n: [1024, 2048, 4096, 8192] }
relativeTo: { checking: none }
metrics: [cycles.total, heap.peakLive]

printed:
  result: { after: 'result:', label: Result }

claims:
  - claim: On a search tree, eager checking falls ever further behind lazy checking as the tree grows.
    source: Section 5.1 and Figure 7
    published: over 200 times slower at 10,000 elements, and rising
    test:
      of: &eager { metric: cycles.total, checking: eager }
      over: { checking: lazy }
      programs: search-all
      growthIn: n
      above: 0.5
    tolerance: The ratio should grow as n / log n. Its exponent must be nearer to linear than to constant.

  - claim: Lazy checking slows heaps and search trees down by a constant factor.
    source: Section 5.3 and Figure 8(a) and (c)
    published: a factor of 8 to 10 on every heap trace
    test:
      - label: Growth of the slowdown
        of: &lazy { metric: cycles.total, checking: lazy }
        over: &none { checking: none }
        programs: [heap-trace, tree-trace]
        growthIn: n
        atLeast: -0.08
        atMost: 0.08
      - { label: Same result, of: { metric: printed.result, checking: lazy }, over: *none, atLeast: 1, atMost: 1 }
    tolerance: >-
      The paper calls 8 to 10 "relatively constant" over traces of 28,000 to 450,000 operations. That drift is an exponent
      of 0.08.
    ifNotReproduced: >-
      Size quick stops at 256 insertions, and the paper's smallest trace has 22,000. The slowdown rises fastest in the
      shortest runs, where work that needs no checking, such as reading the script, is a large share. Size paper goes
      on to 8,192.

  - claim: Eager checking changes the complexity of a heap's operations.
    source: Section 5.3 and Figure 8(b)
    published: a factor of 2,000 to 14,400, by trace
    test:
      - { label: Growth of the slowdown, of: *eager, over: *none, programs: heap-trace, growthIn: n, above: 0.5 }
      - { label: Same result, of: { metric: printed.result, checking: eager }, over: *none, atLeast: 1, atMost: 1 }
    tolerance: As for the search tree, the slowdown's exponent must be nearer to linear than to constant.

  - claim: Where the whole of a list is visited anyway, lazy checking costs more than eager.
    source: Section 5.2 and Figure 7
    published: a factor of 21 against 1.3
    test: { of: *lazy, over: { checking: eager }, programs: walk-list, above: 1 }
    tolerance: The direction only, at every n.

  - claim: Where it saves nothing, the stronger check costs little beside the checking itself.
    source: Section 5.2
    published: no significant cost
    test: { of: *lazy, over: { checking: no-stronger }, programs: walk-list, below: 1.1 }
    tolerance: The text gives no figure. We take less than a tenth as not significant.

  - claim: Without the stronger check, boxes pile up on a search tree faster than it grows.
    source: Section 5.3
    published: 1.5 GB partway through the smallest trace
    test:
      of: { metric: heap.peakLive, checking: no-stronger }
      over: { checking: lazy }
      programs: tree-trace
      growthIn: n
      above: 0.08
    tolerance: The ratio of the live heaps must grow by more than the drift that counts as constant above.

tables:
  - title: Slowdown against no contracts, at n = 256
    note: The stronger check is turned off only where the paper turned it off.
    columns:
      - { label: Eager, of: { metric: cycles.total, checking: eager, n: 256 }, over: *none }
      - { label: Lazy, of: { metric: cycles.total, checking: lazy, n: 256 }, over: *none }
      - { label: No stronger check, of: { metric: cycles.total, checking: no-stronger, n: 256 }, over: *none }

  - title: Growth of the slowdown
    note: Each exponent of n is fitted by least squares on log axes. 0 is a constant factor.
    columns:
      - { label: Eager, growthIn: n, of: *eager, over: *none }
      - { label: Lazy, growthIn: n, of: *lazy, over: *none }
      - { label: No stronger check, growthIn: n, of: &weak { metric: cycles.total, checking: no-stronger }, over: *none }

charts:
  - title: Slowdown with lazy contracts
    axis: Time over that with no contracts
    along: n
    series: [{ label: Lazy, of: *lazy, over: *none }]

  - title: Time
    axis: Time
    perProgram: true
    along: n
    fitFrom: 32
    series:
      - { label: No contracts, of: { metric: cycles.total, checking: none } }
      - { label: Eager, of: *eager }
      - { label: Lazy, of: *lazy }
      - { label: No stronger check, of: *weak }

  - title: Space on the tree trace
    axis: Peak live heap
    programs: tree-trace
    along: n
    fitFrom: 32
    series:
      - { label: No contracts, of: { metric: heap.peakLive, checking: none } }
      - { label: Lazy, of: { metric: heap.peakLive, checking: lazy } }
      - { label: No stronger check, of: { metric: heap.peakLive, checking: no-stronger } }
