name: reduceron
title: 'The Reduceron: wide memory against narrow'
paper:
  title: 'The Reduceron: Widening the von Neumann Bottleneck for Graph Reduction Using an FPGA'
  authors: Matthew Naylor and Colin Runciman
  venue: IFL
  year: 2007
description: >-
  Naylor and Runciman (IFL 2007) built two graph reduction machines on an FPGA. Baseline reads one word of one memory
  in a clock cycle; Wide reads up to eight words from each of five. This experiment compiles the paper's seven programs
  from Haskell and counts the cycles that each takes on a simulator of both machines. The programs are written afresh, but
  follow the structure of the authors' own, as published with Naylor's thesis. They do similar work, not identical work.
  Sem's input is 10,000, as in the authors' source, where the paper prints 1000. The claims are about time, not cycles:
  Wide's clock was 3% slower than Baseline's. Each program runs with two collectors: ours, which is this project's circuit,
  and a model of the authors', whose cycles were counted from the sources published with the thesis.

# In the order of the paper's tables.
programs:
  - reduceron/ordlist
  - reduceron/perm
  - reduceron/mss
  - reduceron/queens
  - reduceron/adjoxo
  - reduceron/sumpuz
  - reduceron/sem
size: paper
with: { profile: ifl2007 }
machines:
  baseline-authors: { base: baseline, collector: authors }
  wide-authors: { base: wide, collector: authors }
matrix:
  machine: [baseline, wide, baseline-authors, wide-authors]
relativeTo: { machine: baseline }
metrics: [cycles.total]
# It makes a run several times slower, and both machines call the same functions.
breakdown: { machine: wide }

derived:
  clockSeconds:
    label: Time at the published clock
    unit: s
    metric: cycles.total
    per: # hertz, from Table 3
      machine: { baseline: 94700000, wide: 91500000, baseline-authors: 94700000, wide-authors: 91500000 }
  megacycles: { label: Reduction cycles in millions, unit: million cycles, metric: cycles.reduce, per: 1000000 }
  unwindShare: { label: Time in unwind, unit: '%', metric: cycles.unwind, per: cycles.total, times: 100 }
  unfoldShare: { label: Time in unfold, unit: '%', metric: cycles.unfold, per: cycles.total, times: 100 }
  swapShare: { label: Time in swap, unit: '%', metric: cycles.swap, per: cycles.total, times: 100 }
  primitiveShare: { label: Time in primitive, unit: '%', metric: cycles.primitive, per: cycles.total, times: 100 }
  gcShare: { label: Time in collection, unit: '%', metric: cycles.gc, per: cycles.total, times: 100 }

claims:
  - claim: Wide is about six times as fast as Baseline on average.
    source: Section 5.2
    published: 6 (the geometric mean of Table 4's ratios is 5.81)
    test:
      of: { metric: clockSeconds, machine: baseline }
      over: { machine: wide }
      statistic: geomean
      atLeast: 5.5
      atMost: 6.5
    tolerance: The paper gives a whole number, so any figure that rounds to it agrees.
    ifNotReproduced: >-
      Collection does not explain the gap: with the authors' collector, the speed-up is lower still. Without collection,
      our ratio of cycles is close to the thesis's. What remains unexplained is in the paper's Baseline: from 6 to 12% of
      its time in Table 4 is neither the thesis's cycles nor collection (the column Implied, less the column Authors'). The report's tables show all three.

  - claim: On the arithmetic programs, Queens and MSS, Wide is three to five times as fast.
    source: Section 5.2
    published: mss 3.69, queens 4.87
    test:
      of: { metric: clockSeconds, machine: baseline }
      over: { machine: wide }
      programs: [MSS, Queens]
      atLeast: 3
      atMost: 5
    tolerance: The paper's own range, with no margin.

  - claim: On the applicative programs, OrdList and Sem, Wide is seven to eight times as fast.
    source: Section 5.2
    published: ordlist 7.02, sem 7.78
    test:
      of: { metric: clockSeconds, machine: baseline }
      over: { machine: wide }
      programs: [OrdList, Sem]
      atLeast: 7
      atMost: 8
    tolerance: The paper's own range, with no margin.
    ifNotReproduced: >-
      The thesis's own cycles, without collection, are in ratios of 6.80 and 7.51, and Wide's clock is 3% slower. The published times leave 11% of
      Baseline's time on OrdList and 7% on Sem outside reduction, and the authors' collector takes under 1% on either.
      The rest is unexplained.

  - claim: Wide's time divides among the four rules and collection as Table 5 shows.
    source: Table 5
    published: from 4.1% (Perm) to 21.5% (MSS) in collection
    test:
      - label: unwind
        of: { metric: unwindShare, machine: wide-authors }
        over: { published: unwindShare }
        atLeast: 0.8
        atMost: 1.25
      - label: unfold
        of: { metric: unfoldShare, machine: wide-authors }
        over: { published: unfoldShare }
        atLeast: 0.8
        atMost: 1.25
      - label: swap
        of: { metric: swapShare, machine: wide-authors }
        over: { published: swapShare }
        programs: &arithmetic [Perm, MSS, Queens, Adjoxo, SumPuz, Sem] # OrdList's published share is zero
        atLeast: 0.8
        atMost: 1.25
      - label: primitive
        of: { metric: primitiveShare, machine: wide-authors }
        over: { published: primitiveShare }
        programs: *arithmetic
        atLeast: 0.8
        atMost: 1.25
      - label: collection
        of: { metric: gcShare, machine: wide-authors }
        over: { published: gcShare }
        atLeast: 0.8
        atMost: 1.25
    tolerance: >-
      The table is of the authors' programs, and ours only follow their structure, so each share may be up to a quarter
      more than the paper's, or a fifth less. The collector is the model of the authors'.
    needs: size paper
    ifNotReproduced: >-
      Our programs are not the authors', and the share of collection depends on how much each keeps live.

  - claim: On average, Wide is faster than the bytecode interpreters on a PC.
    source: Section 5.2
    published: faster than Yhc, Nhc98 and the PC Reduceron
    notTestable: It needs the compilers of 2007 on a 2.8 GHz Pentium 4. Their published times are among the tables.

tables:
  - title: Run time, beside the paper's Table 4
    note: >-
      Our times are cycles, collection included, at the clock rates of the paper's Table 3: 94.7 MHz for Baseline and
      91.5 MHz for Wide.
    summary: geomean
    columns:
      - { group: Baseline, label: Ours, decimals: 2, of: { metric: clockSeconds, machine: baseline } }
      - { group: Baseline, label: Paper, decimals: 2, of: { published: baselineSeconds } }
      - { group: Wide, label: Ours, decimals: 2, of: { metric: clockSeconds, machine: wide } }
      - { group: Wide, label: Paper, decimals: 2, of: { published: wideSeconds } }
      - { group: Speed-up, label: Ours, of: { metric: clockSeconds, machine: baseline }, over: { machine: wide } }
      - { group: Speed-up, label: Paper, of: { published: baselineSeconds }, over: { published: wideSeconds } }

  - title: The speed-up with each collector
    note: A slower collector costs Wide a larger share of its time than it costs Baseline, so the speed-up falls.
    summary: geomean
    columns:
      - { label: Our collector, of: { metric: clockSeconds, machine: baseline }, over: { machine: wide } }
      - { label: The authors', of: { metric: clockSeconds, machine: baseline-authors }, over: { machine: wide-authors } }
      - { label: Paper, of: { published: baselineSeconds }, over: { published: wideSeconds } }

  - title: Where Wide's time goes, beside the paper's Table 5
    note: Ours are with the model of the authors' collector.
    columns:
      - { group: Unwind, label: Ours, decimals: 1, of: { metric: unwindShare, machine: wide-authors } }
      - { group: Unwind, label: Paper, decimals: 1, of: { published: unwindShare } }
      - { group: Unfold, label: Ours, decimals: 1, of: { metric: unfoldShare, machine: wide-authors } }
      - { group: Unfold, label: Paper, decimals: 1, of: { published: unfoldShare } }
      - { group: Swap, label: Ours, decimals: 1, of: { metric: swapShare, machine: wide-authors } }
      - { group: Swap, label: Paper, decimals: 1, of: { published: swapShare } }
      - { group: Primitive, label: Ours, decimals: 1, of: { metric: primitiveShare, machine: wide-authors } }
      - { group: Primitive, label: Paper, decimals: 1, of: { published: primitiveShare } }
      - { group: Collection, label: Ours, decimals: 1, of: { metric: gcShare, machine: wide-authors } }
      - { group: Collection, label: Paper, decimals: 1, of: { published: gcShare } }

  - title: Reduction cycles, beside the thesis
    note: Collection is not counted, so these compare the programs and their translation alone.
    summary: geomean
    columns:
      - { group: Baseline, label: Ours, of: { metric: megacycles, machine: baseline } }
      - { group: Baseline, label: Thesis, of: { published: baselineMegacycles } }
      - { group: Wide, label: Ours, of: { metric: megacycles, machine: wide } }
      - { group: Wide, label: Thesis, of: { published: wideMegacycles } }
      - group: Ours over thesis
        label: Baseline
        of: { metric: megacycles, machine: baseline }
        over: { published: baselineMegacycles }
      - group: Ours over thesis
        label: Wide
        of: { metric: megacycles, machine: wide }
        over: { published: wideMegacycles }

  - title: Baseline over Wide without collection, and the share of time outside reduction
    note: >-
      The first two shares are the time in collection, with our collector and with the authors'. The implied figure is the part of Table 4's time that the thesis's cycles do not
      account for at the published clock. It is rough: for Wide it differs from Table 5.
    columns:
      - { group: Ratio of cycles, label: Ours, of: { metric: megacycles, machine: baseline }, over: { machine: wide } }
      - group: Ratio of cycles
        label: Thesis
        of: { published: baselineMegacycles }
        over: { published: wideMegacycles }
      - { group: Baseline, label: Ours, decimals: 1, of: { metric: gcShare, machine: baseline } }
      - { group: Baseline, label: Authors', decimals: 1, of: { metric: gcShare, machine: baseline-authors } }
      - { group: Baseline, label: Implied, decimals: 1, of: { published: baselineImplied } }
      - { group: Wide, label: Ours, decimals: 1, of: { metric: gcShare, machine: wide } }
      - { group: Wide, label: Authors', decimals: 1, of: { metric: gcShare, machine: wide-authors } }
      - { group: Wide, label: Implied, decimals: 1, of: { published: wideImplied } }

  - title: Wide beside the rest of the paper's Table 4
    note: The PC was a 2.8 GHz Pentium 4. Nothing but the first column was measured here.
    summary: geomean
    columns:
      - { group: Wide, label: Ours, decimals: 2, of: { metric: clockSeconds, machine: wide } }
      - { group: Published for a PC, label: Hugs, decimals: 2, of: { published: hugsSeconds } }
      - { group: Published for a PC, label: GHCi, decimals: 2, of: { published: ghciSeconds } }
      - { group: Published for a PC, label: Yhc, decimals: 2, of: { published: yhcSeconds } }
      - { group: Published for a PC, label: PC Reduceron, decimals: 2, of: { published: pcReduceronSeconds } }
      - { group: Published for a PC, label: Nhc98, decimals: 2, of: { published: nhc98Seconds } }
      - { group: Published for a PC, label: GHC, decimals: 2, of: { published: ghcSeconds } }
      - { group: Published for a PC, label: GHC -O2, decimals: 2, of: { published: ghcO2Seconds } }

charts:
  - title: Speed-up of Wide over Baseline
    axis: Baseline's time over Wide's
    series:
      - { label: Ours, of: { metric: clockSeconds, machine: baseline }, over: { machine: wide } }
      - { label: Paper, of: { published: baselineSeconds }, over: { published: wideSeconds } }

published:
  baselineSeconds:
    source: &table4 Naylor and Runciman, The Reduceron, IFL 2007, LNCS 5083, Table 4
    unit: s
    size: paper
    values: { OrdList: 13.19, Perm: 4.15, MSS: 7.41, Queens: 7.65, Adjoxo: 15.92, SumPuz: 8.98, Sem: 15.87 }
  wideSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 1.88, Perm: 0.58, MSS: 2.01, Queens: 1.57, Adjoxo: 2.70, SumPuz: 1.67, Sem: 2.04 }
  hugsSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 3.68, Perm: 2.70, MSS: 3.85, Queens: 6.50, Adjoxo: 14.81, SumPuz: 4.11, Sem: 5.49 }
  ghciSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 4.26, Perm: 2.42, MSS: 3.24, Queens: 6.35, Adjoxo: 7.09, SumPuz: 3.39, Sem: 5.36 }
  yhcSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 3.59, Perm: 1.76, MSS: 1.22, Queens: 3.06, Adjoxo: 3.85, SumPuz: 2.51, Sem: 3.81 }
  pcReduceronSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 3.65, Perm: 1.16, MSS: 1.96, Queens: 2.33, Adjoxo: 5.00, SumPuz: 2.77, Sem: 4.50 }
  nhc98Seconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 3.60, Perm: 1.46, MSS: 1.38, Queens: 2.32, Adjoxo: 3.12, SumPuz: 2.28, Sem: 3.21 }
  ghcSeconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 0.71, Perm: 0.28, MSS: 0.38, Queens: 0.66, Adjoxo: 0.86, SumPuz: 0.47, Sem: 0.41 }
  ghcO2Seconds:
    source: *table4
    unit: s
    size: paper
    values: { OrdList: 0.57, Perm: 0.19, MSS: 0.28, Queens: 0.09, Adjoxo: 0.30, SumPuz: 0.27, Sem: 0.34 }
  unwindShare:
    source: &table5 Naylor and Runciman, The Reduceron, IFL 2007, LNCS 5083, Table 5
    unit: '%'
    size: paper
    values: { OrdList: 31.4, Perm: 33.0, MSS: 41.7, Queens: 32.1, Adjoxo: 37.7, SumPuz: 36.8, Sem: 28.9 }
  unfoldShare:
    source: *table5
    unit: '%'
    size: paper
    values: { OrdList: 64.0, Perm: 54.7, MSS: 24.1, Queens: 27.8, Adjoxo: 37.8, SumPuz: 37.2, Sem: 55.8 }
  swapShare:
    source: *table5
    unit: '%'
    size: paper
    values: { OrdList: 0.0, Perm: 4.7, MSS: 5.1, Queens: 10.8, Adjoxo: 7.8, SumPuz: 6.0, Sem: 5.8 }
  primitiveShare:
    source: *table5
    unit: '%'
    size: paper
    values: { OrdList: 0.0, Perm: 3.5, MSS: 7.6, Queens: 12.2, Adjoxo: 6.8, SumPuz: 5.2, Sem: 4.6 }
  gcShare:
    source: *table5
    unit: '%'
    size: paper
    values: { OrdList: 4.6, Perm: 4.1, MSS: 21.5, Queens: 17.0, Adjoxo: 9.9, SumPuz: 14.8, Sem: 4.9 }
  baselineMegacycles:
    source: &thesis Naylor, PhD thesis, University of York, YCST-2009-02, Table 2.4
    unit: million cycles
    size: paper
    values: { OrdList: 1109, Perm: 360, MSS: 562, Queens: 649, Adjoxo: 1307, SumPuz: 734, Sem: 1404 }
  wideMegacycles:
    source: *thesis
    unit: million cycles
    size: paper
    values: { OrdList: 163, Perm: 53, MSS: 153, Queens: 137, Adjoxo: 238, SumPuz: 137, Sem: 187 }
  # 100 * (1 - cycles / (seconds * clock))
  baselineImplied:
    source: &implied worked out from the thesis and the paper's Tables 3 and 4
    unit: '%'
    size: paper
    values: { OrdList: 11.2, Perm: 8.4, MSS: 19.9, Queens: 10.4, Adjoxo: 13.3, SumPuz: 13.7, Sem: 6.6 }
  wideImplied:
    source: *implied
    unit: '%'
    size: paper
    values: { OrdList: 5.2, Perm: 0.1, MSS: 16.8, Queens: 4.6, Adjoxo: 3.7, SumPuz: 10.3, Sem: -0.2 }
