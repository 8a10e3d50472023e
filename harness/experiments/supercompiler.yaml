name: supercompiler
title: 'Supero: how much does generalisation matter?'
paper:
  title: A Supercompiler for Core Haskell
  authors: Neil Mitchell and Colin Runciman
  venue: IFL
  year: 2007
description: >-
  Mitchell and Runciman (IFL 2007) supercompiled twelve small programs in four ways: with their own generalisation,
  the bowtie (supero), with the most specific one (msg), with none (spine), and with no inlining at all (none). They timed the
  results under GHC 6.8. This experiment counts the cycles of the same four modes on both Reducerons. With --size paper
  and GHC installed it also times them natively, and times character, line and word counting against C. The programs are
  written afresh to the descriptions of the paper's, so they do similar work, not identical work. On the Reduceron the
  three modes that inline are within a few per cent of each other, so a verdict on their order is a narrow one.

programs: imaginary/*
size: quick
with: { profile: large }
# Machines first, so that all is compiled for one before the other asks for it.
matrix:
  machine: [wide, baseline]
  supercompile: [off, supero, msg, spine, none]
  backend: [sim]
commands:
  c:
    build: [gcc, -O3, -o, $build/main, $folder/main.c]
    run: [$build/main]
    files: $folder/main.c
sizes:
  paper:
    programs:
      - imaginary/*
      # What the simulator can run in seconds is over in milliseconds natively, so GHC gets larger arguments.
      - { program: imaginary/bernouilli, name: native/bernouilli, parameters: { n: 600 } }
      - { program: imaginary/digits-of-e1, name: native/digits-of-e1, parameters: { n: 30000 } }
      - { program: imaginary/digits-of-e2, name: native/digits-of-e2, parameters: { n: 3000 } }
      - { program: imaginary/exp3_8, name: native/exp3_8, parameters: { n: 9 } }
      - { program: imaginary/integrate, name: native/integrate, parameters: { n: 4000 } }
      - { program: imaginary/primes, name: native/primes, parameters: { n: 10000 } }
      - { program: imaginary/queens, name: native/queens, parameters: { n: 13 } }
      - { program: imaginary/rfib, name: native/rfib, parameters: { n: 41 } }
      - { program: imaginary/tak, name: native/tak, parameters: { n: 11 } }
      - { program: imaginary/wheel-sieve1, name: native/wheel-sieve1, parameters: { n: 400000 } }
      - { program: imaginary/wheel-sieve2, name: native/wheel-sieve2, parameters: { n: 300000 } }
      - { program: imaginary/x2n1, name: native/x2n1, parameters: { n: 5000000 } }
      - wc/*
    matrix: { backend: [sim, ghc, c] }
    exclude:
      - { program: imaginary/*, backend: [ghc, c] }
      - { program: native/*, backend: [sim, c] }
      - { program: wc/*, backend: sim }
      - { program: wc/*, supercompile: [msg, spine, none] }
    # With fewer timings, none of the 48 comparisons on native/* could be significant after Holm's correction.
    repeat: 7
    timeout: 10m
relativeTo: { supercompile: off }
metrics: [cycles.total, heap.allocated, codeWords]

claims:
  - claim: On the Reduceron, the bowtie is at least as good as msg and spine on all programs but one.
    source: Section 5, where it is said of time under GHC
    published: all but wheel-sieve2
    test:
      of: { metric: cycles.total, machine: wide, supercompile: supero }
      over: [{ supercompile: msg }, { supercompile: spine }]
      programs: imaginary/*
      atMost: 1.01
      exceptions: 1
    tolerance: Table 1 has two decimals, and the paper counts figures that agree to those as equal, so 1% is allowed.
    ifNotReproduced: >-
      The paper timed each residual program after GHC had optimised it, while this machine runs it as it is. The first
      table shows how far apart the three modes are, beside how far all of them are from none.

  - claim: On the Reduceron, msg is better than spine on average.
    source: Section 5, where it is said of time under GHC
    published: 0.87 (the geometric mean of Table 1's ratios)
    test:
      of: { metric: cycles.total, machine: wide, supercompile: msg }
      over: { supercompile: spine }
      programs: imaginary/*
      statistic: geomean
      below: 1
    tolerance: The paper's text gives only the direction, so only that is tested.

  - claim: Under GHC, the bowtie is at least as good as msg and spine on all programs but one.
    source: Section 5
    published: all but wheel-sieve2
    test:
      of: { metric: seconds.run, backend: ghc, supercompile: supero }
      over: [{ supercompile: msg }, { supercompile: spine }]
      programs: native/*
      atMost: 1.03
      exceptions: 1
    tolerance: The same section passes over timings that are slower by up to 3%, so that much is allowed.
    needs: GHC and size paper

  - claim: Under GHC, msg is better than spine on average.
    source: Section 5
    published: 0.87 (the geometric mean of Table 1's ratios)
    test:
      of: { metric: seconds.run, backend: ghc, supercompile: msg }
      over: { supercompile: spine }
      programs: native/*
      statistic: geomean
      below: 1
    tolerance: The paper's text gives only the direction, so only that is tested.
    needs: GHC and size paper

  - claim: Supero makes programs 16% faster on average than GHC -O2 alone.
    source: Section 7
    published: 0.84 (the arithmetic mean of Table 1's first column)
    test:
      of: { metric: seconds.run, backend: ghc, supercompile: supero }
      over: { supercompile: off }
      programs: native/*
      statistic: mean
      atMost: 0.845
    tolerance: The paper gives a whole percentage, so any gain that rounds to it or to more agrees.
    needs: GHC and size paper
    ifNotReproduced: >-
      The two sides differ in more than the supercompiler. The original uses GHC's own library, with GMP for Integer and
      rules that fuse lists. The residual program brings this project's library, whose Integer is written in Haskell.
      The column for none shows what that costs before any supercompiling.

  - claim: Supercompiled word counting is within 10% of C.
    source: Section 4
    published: within 10%
    test:
      of: { metric: seconds.run, backend: ghc, supercompile: supero }
      over: { backend: c }
      programs: wc/words
      atMost: 1.1
    tolerance: The paper's own figure, with no margin. Being faster than C also agrees.
    needs: GHC, gcc and size paper
    ifNotReproduced: >-
      Lazy input is a primitive here, so the supercompiler cannot remove the list of characters as the paper's did. The
      paper also replaced isSpace by a call to C and rewrote words, where we use the library's own.

tables:
  - title: Cycles relative to no supercompiling, beside the paper's Table 1
    note: The paper's figures are times relative to GHC -O2, which optimises; our divisor is a compiler that does not.
    programs: imaginary/*
    summary: geomean
    columns:
      - group: Wide
        label: supero
        of: { metric: cycles.total, machine: wide, supercompile: supero }
        over: { supercompile: off }
        decimals: 2
      - group: Wide
        label: msg
        of: { metric: cycles.total, machine: wide, supercompile: msg }
        over: { supercompile: off }
        decimals: 2
      - group: Wide
        label: spine
        of: { metric: cycles.total, machine: wide, supercompile: spine }
        over: { supercompile: off }
        decimals: 2
      - group: Wide
        label: none
        of: { metric: cycles.total, machine: wide, supercompile: none }
        over: { supercompile: off }
        decimals: 2
      - group: Baseline
        label: supero
        of: { metric: cycles.total, machine: baseline, supercompile: supero }
        over: { supercompile: off }
        decimals: 2
      - group: Baseline
        label: msg
        of: { metric: cycles.total, machine: baseline, supercompile: msg }
        over: { supercompile: off }
        decimals: 2
      - group: Baseline
        label: spine
        of: { metric: cycles.total, machine: baseline, supercompile: spine }
        over: { supercompile: off }
        decimals: 2
      - group: Baseline
        label: none
        of: { metric: cycles.total, machine: baseline, supercompile: none }
        over: { supercompile: off }
        decimals: 2
      - { group: Paper, label: supero, decimals: 2, of: { published: supero } }
      - { group: Paper, label: msg, decimals: 2, of: { published: msg } }
      - { group: Paper, label: spine, decimals: 2, of: { published: spine } }
      - { group: Paper, label: none, decimals: 2, of: { published: none } }

  - title: Supercompilation mode by machine width
    note: >-
      Baseline's cycles over Wide's. Where a mode's figure is above that for off, its code gains more from wide memory
      than the original does, and where it is below, less.
    programs: imaginary/*
    summary: geomean
    columns:
      - label: 'off'
        of: { metric: cycles.total, machine: baseline, supercompile: off }
        over: { machine: wide }
      - label: supero
        of: { metric: cycles.total, machine: baseline, supercompile: supero }
        over: { machine: wide }
      - label: msg
        of: { metric: cycles.total, machine: baseline, supercompile: msg }
        over: { machine: wide }
      - label: spine
        of: { metric: cycles.total, machine: baseline, supercompile: spine }
        over: { machine: wide }
      - label: none
        of: { metric: cycles.total, machine: baseline, supercompile: none }
        over: { machine: wide }

  - title: What supero costs
    note: Code and allocation are relative to no supercompiling.
    programs: imaginary/*
    columns:
      - { label: Code, of: { metric: codeWords, machine: wide, supercompile: supero }, over: { supercompile: off } }
      - label: Allocation
        of: { metric: heap.allocated, machine: wide, supercompile: supero }
        over: { supercompile: off }
      - { label: Work, of: { metric: supercompile.steps, machine: wide, supercompile: supero } }
      - { label: Over budget, of: { metric: supercompile.overBudget, machine: wide, supercompile: supero } }

  - title: Time relative to GHC -O2, beside the paper's Table 1
    note: Size is that of the executable, and memory is the heap allocated, both under supero.
    programs: native/*
    summary: geomean
    columns:
      - group: Ours
        label: supero
        of: { metric: seconds.run, backend: ghc, supercompile: supero }
        over: { supercompile: off }
      - group: Ours
        label: msg
        of: { metric: seconds.run, backend: ghc, supercompile: msg }
        over: { supercompile: off }
      - group: Ours
        label: spine
        of: { metric: seconds.run, backend: ghc, supercompile: spine }
        over: { supercompile: off }
      - group: Ours
        label: none
        of: { metric: seconds.run, backend: ghc, supercompile: none }
        over: { supercompile: off }
      - group: Ours
        label: size
        of: { metric: native.size, backend: ghc, supercompile: supero }
        over: { supercompile: off }
      - group: Ours
        label: memory
        of: { metric: native.allocated, backend: ghc, supercompile: supero }
        over: { supercompile: off }
      - { group: Paper, label: supero, decimals: 2, of: { published: supero } }
      - { group: Paper, label: msg, decimals: 2, of: { published: msg } }
      - { group: Paper, label: spine, decimals: 2, of: { published: spine } }
      - { group: Paper, label: none, decimals: 2, of: { published: none } }
      - { group: Paper, label: size, decimals: 2, of: { published: size } }
      - { group: Paper, label: memory, decimals: 2, of: { published: memory } }

  - title: Counting 50 MB of text, as in the paper's Figure 6
    note: All three read by getchar. The paper took the least of ten timings, and these are medians.
    programs: wc/*
    columns:
      - { group: Time, label: C, of: { metric: seconds.run, backend: c } }
      - { group: Time, label: Supero and GHC, of: { metric: seconds.run, backend: ghc, supercompile: supero } }
      - { group: Time, label: GHC alone, of: { metric: seconds.run, backend: ghc, supercompile: off } }
      - group: Relative to C
        label: Supero and GHC
        of: { metric: seconds.run, backend: ghc, supercompile: supero }
        over: { backend: c }
      - group: Relative to C
        label: GHC alone
        of: { metric: seconds.run, backend: ghc, supercompile: off }
        over: { backend: c }

charts:
  - title: Cycles on Wide, after the paper's Figure 8
    axis: Cycles relative to no supercompiling
    programs: imaginary/*
    series:
      - label: supero
        of: { metric: cycles.total, machine: wide, supercompile: supero }
        over: { supercompile: off }
      - label: msg
        of: { metric: cycles.total, machine: wide, supercompile: msg }
        over: { supercompile: off }
      - label: spine
        of: { metric: cycles.total, machine: wide, supercompile: spine }
        over: { supercompile: off }
      - label: none
        of: { metric: cycles.total, machine: wide, supercompile: none }
        over: { supercompile: off }

  - title: Time under GHC, as in the paper's Figure 8
    axis: Time relative to GHC -O2
    programs: native/*
    series:
      - label: supero
        of: { metric: seconds.run, backend: ghc, supercompile: supero }
        over: { supercompile: off }
      - label: msg
        of: { metric: seconds.run, backend: ghc, supercompile: msg }
        over: { supercompile: off }
      - label: spine
        of: { metric: seconds.run, backend: ghc, supercompile: spine }
        over: { supercompile: off }
      - label: none
        of: { metric: seconds.run, backend: ghc, supercompile: none }
        over: { supercompile: off }

  - title: Character, line and word counting, as in the paper's Figure 6
    axis: Time
    programs: wc/*
    series:
      - { label: C, of: { metric: seconds.run, backend: c } }
      - { label: Supero and GHC, of: { metric: seconds.run, backend: ghc, supercompile: supero } }
      - { label: GHC alone, of: { metric: seconds.run, backend: ghc, supercompile: off } }

published:
  supero:
    source: &table1 Mitchell and Runciman, A Supercompiler for Core Haskell, IFL 2007, LNCS 5083, Table 1
    values:
      '*/bernouilli': 1.41
      '*/digits-of-e1': 1.03
      '*/digits-of-e2': 0.72
      '*/exp3_8': 1.00
      '*/integrate': 0.46
      '*/primes': 0.57
      '*/queens': 0.79
      '*/rfib': 0.97
      '*/tak': 0.72
      '*/wheel-sieve1': 0.98
      '*/wheel-sieve2': 0.87
      '*/x2n1': 0.58
  msg:
    source: *table1
    values:
      '*/bernouilli': 1.53
      '*/digits-of-e1': 1.16
      '*/digits-of-e2': 0.72
      '*/exp3_8': 1.00
      '*/integrate': 0.47
      '*/primes': 0.57
      '*/queens': 0.96
      '*/rfib': 0.97
      '*/tak': 1.39
      '*/wheel-sieve1': 1.11
      '*/wheel-sieve2': 0.63
      '*/x2n1': 0.64
  spine:
    source: *table1
    values:
      '*/bernouilli': 1.58
      '*/digits-of-e1': 1.03
      '*/digits-of-e2': 0.72
      '*/exp3_8': 1.00
      '*/integrate': 0.46
      '*/primes': 0.88
      '*/queens': 0.83
      '*/rfib': 0.97
      '*/tak': 1.39
      '*/wheel-sieve1': 1.42
      '*/wheel-sieve2': 0.89
      '*/x2n1': 1.61
  none:
    source: *table1
    values:
      '*/bernouilli': 1.18
      '*/digits-of-e1': 1.06
      '*/digits-of-e2': 1.86
      '*/exp3_8': 1.01
      '*/integrate': 4.01
      '*/primes': 0.96
      '*/queens': 1.21
      '*/rfib': 1.00
      '*/tak': 1.39
      '*/wheel-sieve1': 5.23
      '*/wheel-sieve2': 0.63
      '*/x2n1': 3.04
  size:
    source: *table1
    values:
      '*/bernouilli': 1.10
      '*/digits-of-e1': 1.01
      '*/digits-of-e2': 1.00
      '*/exp3_8': 0.99
      '*/integrate': 1.02
      '*/primes': 1.00
      '*/queens': 1.01
      '*/rfib': 1.00
      '*/tak': 1.00
      '*/wheel-sieve1': 1.19
      '*/wheel-sieve2': 1.49
      '*/x2n1': 1.09
  memory:
    source: *table1
    values:
      '*/bernouilli': 0.97
      '*/digits-of-e1': 1.11
      '*/digits-of-e2': 0.84
      '*/exp3_8': 1.00
      '*/integrate': 0.08
      '*/primes': 0.98
      '*/queens': 0.85
      '*/rfib': 1.08
      '*/tak': 1.00
      '*/wheel-sieve1': 2.79
      '*/wheel-sieve2': 2.30
      '*/x2n1': 0.33
