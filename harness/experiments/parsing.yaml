name: parsing
title: 'Partial parsing: strict against lazy'
paper:
  title: 'Partial Parsing: Combining Choice with Commitment'
  authors: Malcolm Wallace
  venue: IFL
  year: 2007
description: >-
  Wallace (IFL 2007) adds two things to backtracking parser combinators: commit, which stops a choice from hiding an
  error, and a lazy apply, which gives part of a result before the rest has been read. This experiment runs one XML
  grammar and query tool over a library of each kind, on the paper's five queries and documents of n elements. Time is
  cycles of the Wide machine, collection included. Space is the peak live heap, without the stack. The paper measured
  HaXml on a PowerPC, so its shapes and ratios can be compared with ours, and its seconds and kilobytes cannot.
  A linear document has n elements in a row: linear-first asks for the first of them, and linear-last for the last. A nested
  document has n elements, each inside the one before: nested-all asks for every element with the innermost one's name, and
  nested-first for only the first such. The query follow asks for one more element, which comes after a nested document.
  The program mismatch reads a short document in which one tag is closed by another.

programs:
  - parsing/linear-first
  - parsing/linear-last
  - parsing/nested-all
  - parsing/nested-first
  - parsing/follow
  - parsing/mismatch
size: quick
with: { profile: large }
modules:
  parser:
    strict: { Parser: ../../programs/parsing/Parser/Strict.hs }
    commit: { Parser: ../../programs/parsing/Parser/Commit.hs }
    lazy: { Parser: ../../programs/parsing/Parser/Lazy.hs }
    parsec: { Parser: ../../programs/parsing/Parser/Parsec.hs }
matrix:
  backend: [sim]
  supercompile: [off, supero]
  parser: [strict, commit, lazy]
sweep: { n: { from: 10, to: 1000, perDecade: 2 } }
# Supercompiling takes seconds for each parser, so size quick has only a sample of these cells.
exclude:
  - { supercompile: supero, n: [10, 32, 100, 316] }
  - { supercompile: supero, parser: commit }
breakdown: true
sizes:
  # GHC takes longer to build the four programs than all of size quick takes to run, so it has a size of its own.
  native:
    matrix: { backend: [ghc], supercompile: [off], parser: &withParsec [strict, commit, lazy, parsec] }
    sweep: { n: { from: 10, to: 100000, perDecade: 2 } }
  paper:
    matrix: { backend: [sim, ghc], parser: *withParsec }
    sweep: { n: { from: 10, to: 1000000, perDecade: 2 } }
    exclude:
      - { backend: sim, parser: parsec }
      - { backend: ghc, supercompile: supero }
      # Such a cell takes about ten minutes, and nearly fills the largest scratch memory.
      - { program: [nested-all, nested-first, follow], backend: sim, parser: strict, n: 1000000 }
    # The strict parser keeps about 150 words live for each element. Such a cell needs 4 GB of the host's memory.
    with: { scratch: 168M }
    timeout: 20m
relativeTo: { parser: strict }
metrics: [cycles.total, heap.peakLive]

derived:
  kilobytes: { label: Peak live heap in kilobytes, unit: kB, metric: heap.peakLive, times: 4, per: 1024 }

claims:
  - claim: For the first element, lazy takes constant time and space, and strict at least linear.
    source: Section 5.1
    published: lazy 0.009 s and 7.8 kB at any n; strict 1,001 s at n = 1,000,000
    test:
      - label: Lazy time
        of: &lazyTime { metric: cycles.total, parser: lazy, supercompile: off, backend: sim }
        programs: linear-first
        growthIn: n
        fitFrom: 100
        above: -0.05
        below: 0.05
      - label: Lazy space
        of: &lazySpace { metric: heap.peakLive, parser: lazy, supercompile: off, backend: sim }
        programs: linear-first
        growthIn: n
        fitFrom: 100
        above: -0.05
        below: 0.05
      - label: Strict time
        of: &strictTime { metric: cycles.total, parser: strict, supercompile: off, backend: sim }
        programs: linear-first
        growthIn: n
        fitFrom: 100
        atLeast: 0.95
      - label: Strict space
        of: &strictSpace { metric: heap.peakLive, parser: strict, supercompile: off, backend: sim }
        programs: linear-first
        growthIn: n
        fitFrom: 100
        atLeast: 0.95
    tolerance: >-
      Constant is an exponent that rounds to 0.0, and linear one that rounds to 1.0. The claim is about growth, so the
      fit starts at n = 100: below that, the paper's own figures are mostly the cost of starting.

  - claim: On every query, lazy is faster than strict at large n.
    source: Section 5.1
    published: in all cases; 0.24 of strict's time on nested-all at n = 100,000
    test:
      of: &lazyTimeAtMost { metric: cycles.total, parser: lazy, supercompile: off, backend: sim, n: largest }
      over: { parser: strict }
      programs: &queries [linear-first, linear-last, nested-all, nested-first, follow]
      below: 1
    tolerance: The paper says "in all cases", so there is no margin. The test takes the largest n at which both finished.

  - claim: On every query, lazy needs less space than strict at large n.
    source: Section 5.1
    published: in all cases; at most 0.47 of strict's at n = 100,000
    test:
      of: &lazySpaceAtMost { metric: heap.peakLive, parser: lazy, supercompile: off, backend: sim, n: largest }
      over: { parser: strict }
      programs: *queries
      below: 1
    tolerance: There is no margin, as for time.

  - claim: Lazily, the first nested element takes half the time of all of them.
    source: Section 5.1
    published: 0.50 at n = 100,000
    test:
      of: *lazyTimeAtMost
      over: { program: nested-all }
      programs: nested-first
      atLeast: 0.45
      atMost: 0.55
    tolerance: The paper says "almost exactly twice as fast", so the ratio must round to 0.5.

  - claim: Lazily, the first nested element takes about half the space of all of them.
    source: Section 5.1
    published: 0.65 at n = 100,000
    test:
      of: *lazySpaceAtMost
      over: { program: nested-all }
      programs: nested-first
      atLeast: 0.4
      atMost: 0.667
    tolerance: The paper calls its own 0.65 "half as space-hungry", so any factor that rounds to 2 agrees.
    ifNotReproduced: >-
      Here the heap is fullest at the innermost element, where every open tag waits for its end tag, and both queries get
      that far. Checking the end tags then frees space. The charts of the live heap over time show it.

  - claim: Where one tag is closed by another, commit says so and the plain parser does not.
    source: Sections 1.2 and 3
    published: '"<b> terminated by </a>" against "unrecognisable content"'
    test:
      - label: Commit
        of: { parser: commit, supercompile: off, backend: sim }
        programs: mismatch
        prints: the tag <b> is closed by </a>
      - label: Strict
        of: { parser: strict, supercompile: off, backend: sim }
        programs: mismatch
        prints: 'error:'
        neverPrints: closed by
    tolerance: The words are our grammar's, which is the same for both.

  - claim: Natively, Parsec is in general faster than strict and slower than lazy.
    source: Section 5.2
    published: 62.6 s between 1,005.7 s and 60.4 s, on linear-last at n = 1,000,000
    test:
      - label: Over strict
        of: &parsecAtScale { metric: seconds.run, parser: parsec, backend: ghc, n: 100000 }
        over: { parser: strict }
        programs: *queries
        statistic: median
        below: 1
      - { label: Over lazy, of: *parsecAtScale, over: { parser: lazy }, programs: *queries, statistic: median, above: 1 }
    tolerance: '"In general" is taken as on most of the queries.'
    needs: GHC, and size native or paper

tables:
  - title: Fitted exponents
    note: Each is the k of c·n^k, fitted by least squares on log axes. 0 is constant and 1 is linear.
    programs: *queries
    columns:
      - { group: Time, label: Strict, growthIn: n, fitFrom: 100, of: *strictTime }
      - group: Time
        label: Commit
        growthIn: n
        fitFrom: 100
        of: &commitTime { metric: cycles.total, parser: commit, supercompile: off, backend: sim }
      - { group: Time, label: Lazy, growthIn: n, fitFrom: 100, of: *lazyTime }
      - { group: Space, label: Strict, growthIn: n, fitFrom: 100, of: *strictSpace }
      - group: Space
        label: Commit
        growthIn: n
        fitFrom: 100
        of: &commitSpace { metric: heap.peakLive, parser: commit, supercompile: off, backend: sim }
      - { group: Space, label: Lazy, growthIn: n, fitFrom: 100, of: *lazySpace }
      - { group: Space in the paper, label: Strict, growthIn: n, of: &paperStrict { published: strictKilobytes } }
      - { group: Space in the paper, label: Lazy, growthIn: n, of: &paperLazy { published: lazyKilobytes } }

  - title: Strict's time over lazy's, beside the paper's Table 1
    note: >-
      Ours are at the largest n run. The paper's are at n = 1,000,000 for the linear queries and 100,000 for the nested
      ones. Its time for follow could not be read with certainty.
    programs: *queries
    columns:
      - label: Ours
        of: { metric: cycles.total, parser: strict, supercompile: off, backend: sim, n: largest }
        over: { parser: lazy }
      - { label: Paper, of: { published: strictSeconds }, over: { published: lazySeconds } }

  - title: Lazy over strict, at the largest n
    note: The paper's times are at n = 1,000,000 for the linear queries and 100,000 for the nested ones, and its space at 100,000.
    programs: *queries
    columns:
      - { group: Time, label: Ours, of: *lazyTimeAtMost, over: { parser: strict } }
      - { group: Time, label: Paper, of: { published: lazySeconds }, over: { published: strictSeconds } }
      - { group: Space, label: Ours, of: *lazySpaceAtMost, over: { parser: strict } }
      - { group: Space, label: Paper, of: { published: lazyKilobytes, n: largest }, over: { published: strictKilobytes } }

  - title: The first nested element over all of them, lazily
    note: Ours are at the largest n run, and the paper's at n = 100,000.
    programs: nested-first
    columns:
      - { group: Time, label: Ours, of: *lazyTimeAtMost, over: &nestedAll { program: nested-all } }
      - { group: Time, label: Paper, of: { published: lazySeconds }, over: *nestedAll }
      - { group: Space, label: Ours, of: *lazySpaceAtMost, over: *nestedAll }
      - { group: Space, label: Paper, of: { published: lazyKilobytes, n: largest }, over: *nestedAll }

  - title: Cycles to first output, at the largest n
    note: How soon the tool prints its first character. The paper has no such figure.
    programs: *queries
    columns:
      - { group: First output, label: Strict, of: &firstOutput { metric: cyclesToFirstOutput, parser: strict, supercompile: off, backend: sim, n: largest } }
      - { group: First output, label: Commit, of: { metric: cyclesToFirstOutput, parser: commit, supercompile: off, backend: sim, n: largest } }
      - { group: First output, label: Lazy, of: &lazyFirstOutput { metric: cyclesToFirstOutput, parser: lazy, supercompile: off, backend: sim, n: largest } }
      - { group: Over the whole run, label: Strict, of: *firstOutput, over: { metric: cycles.total } }
      - { group: Over the whole run, label: Lazy, of: *lazyFirstOutput, over: { metric: cycles.total } }

  - title: Peak live heap, beside the paper's Table 2
    note: A word of ours is four bytes.
    programs: *queries
    columns:
      - group: Strict
        label: Ours
        decimals: 1
        of: &strictKilobytes { metric: kilobytes, parser: strict, supercompile: off, backend: sim }
      - { group: Strict, label: Paper, decimals: 1, of: *paperStrict }
      - group: Commit
        label: Ours
        decimals: 1
        of: &commitKilobytes { metric: kilobytes, parser: commit, supercompile: off, backend: sim }
      - group: Lazy
        label: Ours
        decimals: 1
        of: &lazyKilobytes { metric: kilobytes, parser: lazy, supercompile: off, backend: sim }
      - { group: Lazy, label: Paper, decimals: 1, of: *paperLazy }

  - title: Native run time, beside the paper's Table 1
    note: >-
      Ours are from GHC -O2 at the largest n run, process start included, and need size native or paper. The paper's are
      from a 2.3 GHz PowerPC G5, at n = 1,000,000 for the linear queries and 100,000 for the nested ones. Where one is
      missing, it could not be read with certainty or the paper has none.
    programs: *queries
    columns:
      - { group: Ours, label: Strict, decimals: 3, of: { metric: seconds.run, backend: ghc, parser: strict, n: largest } }
      - { group: Ours, label: Commit, decimals: 3, of: { metric: seconds.run, backend: ghc, parser: commit, n: largest } }
      - { group: Ours, label: Lazy, decimals: 3, of: { metric: seconds.run, backend: ghc, parser: lazy, n: largest } }
      - { group: Ours, label: Parsec, decimals: 3, of: { metric: seconds.run, backend: ghc, parser: parsec, n: largest } }
      - { group: Paper, label: Strict, decimals: 3, of: { published: strictSeconds } }
      - { group: Paper, label: Lazy, decimals: 3, of: { published: lazySeconds } }
      - { group: Paper, label: Parsec, decimals: 3, of: { published: parsecSeconds } }

  - title: Supercompiled over plain, at the largest n
    note: Commit is supercompiled only at size paper.
    programs: *queries
    columns:
      - { group: Time, label: Strict, over: &plain { supercompile: off }, of: { metric: cycles.total, parser: strict, supercompile: supero, n: largest } }
      - { group: Time, label: Commit, over: *plain, of: { metric: cycles.total, parser: commit, supercompile: supero, n: largest } }
      - { group: Time, label: Lazy, over: *plain, of: { metric: cycles.total, parser: lazy, supercompile: supero, n: largest } }
      - { group: Space, label: Strict, over: *plain, of: { metric: heap.peakLive, parser: strict, supercompile: supero, n: largest } }
      - { group: Space, label: Commit, over: *plain, of: { metric: heap.peakLive, parser: commit, supercompile: supero, n: largest } }
      - { group: Space, label: Lazy, over: *plain, of: { metric: heap.peakLive, parser: lazy, supercompile: supero, n: largest } }

charts:
  - title: Time
    axis: Time
    programs: *queries
    perProgram: true
    along: n
    fitFrom: 100
    series:
      - { label: Strict, of: *strictTime }
      - { label: Commit, of: *commitTime }
      - { label: Lazy, of: *lazyTime }
      - { label: Strict + supero, of: { metric: cycles.total, parser: strict, supercompile: supero } }
      - { label: Lazy + supero, of: { metric: cycles.total, parser: lazy, supercompile: supero } }

  - title: Space
    axis: Peak live heap
    programs: *queries
    perProgram: true
    along: n
    fitFrom: 100
    series:
      - { label: Strict, of: *strictKilobytes }
      - { label: Commit, of: *commitKilobytes }
      - { label: Lazy, of: *lazyKilobytes }
      - { label: Paper's strict, of: *paperStrict }
      - { label: Paper's lazy, of: *paperLazy }

  - title: Live heap over time
    programs: *queries
    perProgram: true
    along: cycles
    series:
      - { label: Strict, of: { parser: strict, supercompile: off, backend: sim, n: largest } }
      - { label: Commit, of: { parser: commit, supercompile: off, backend: sim, n: largest } }
      - { label: Lazy, of: { parser: lazy, supercompile: off, backend: sim, n: largest } }

  - title: Native time
    axis: Time, process start included
    programs: *queries
    perProgram: true
    along: n
    fitFrom: 10000
    series:
      - { label: Strict, of: { metric: seconds.run, backend: ghc, parser: strict } }
      - { label: Commit, of: { metric: seconds.run, backend: ghc, parser: commit } }
      - { label: Lazy, of: { metric: seconds.run, backend: ghc, parser: lazy } }
      - { label: Parsec, of: { metric: seconds.run, backend: ghc, parser: parsec } }

published:
  strictSeconds:
    source: &table1 Wallace, Partial Parsing, IFL 2007, LNCS 5083, Table 1
    unit: s
    values: { linear-first: 1001.4, linear-last: 1005.7, nested-all: 41.25, nested-first: 40.8 }
  lazySeconds:
    source: *table1
    unit: s
    values: { linear-first: 0.009, linear-last: 60.4, nested-all: 10.0, nested-first: 5.01 }
  parsecSeconds:
    source: *table1
    unit: s
    values: { linear-first: 60.3, linear-last: 62.6 }
  strictKilobytes:
    source: &table2 Wallace, Partial Parsing, IFL 2007, LNCS 5083, Table 2
    unit: kB
    along: n
    values:
      linear-first: { 100: 120, 1000: 1137, 10000: 11664, 100000: 126535 }
      linear-last: { 100: 130, 1000: 1389, 10000: 14266, 100000: 152593 }
      nested-all: { 100: 166, 1000: 1812, 10000: 19876, 100000: 204901 }
      nested-first: { 100: 174, 1000: 1818, 10000: 19445, 100000: 205069 }
      follow: { 100: 169, 1000: 1811, 10000: 17112, 100000: 204901 }
  lazyKilobytes:
    source: *table2
    unit: kB
    along: n
    values:
      linear-first: { 100: 7.7, 1000: 7.8, 10000: 7.8, 100000: 7.8 }
      linear-last: { 100: 72, 1000: 848, 10000: 2032, 100000: 4284 }
      nested-all: { 100: 69, 1000: 1077, 10000: 7193, 100000: 74874 }
      nested-first: { 100: 47.4, 1000: 694, 10000: 4562, 100000: 48605 }
      follow: { 100: 78.2, 1000: 1074, 10000: 8713, 100000: 96290 }
