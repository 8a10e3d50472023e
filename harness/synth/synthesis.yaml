# How `thunkbench synth` presents its results. The keys are those of docs/claims.md.
# The name and version of the Yosys in use are put in place of $YOSYS.
name: synthesis
title: 'The Reduceron on FPGAs: area and clock, with $YOSYS'
description: >-
  The Verilog of Baseline and Wide, through $YOSYS and, where it is installed, nextpnr. Target xc2v is the core alone, for
  the Virtex-II of Naylor and Runciman (IFL 2007). Targets ecp5 and ice40 are whole boards, with the serial loader; the
  iCE40 holds only Baseline, with 32k words of memory where the paper's has 48k. The profile large has 32-bit words and
  arithmetic units, and is not in the paper. Only the block RAMs on xc2v are like for like with the paper's Table 3. No figure was measured on a physical FPGA.
relativeTo: { machine: baseline }
metrics: [area.luts]

published:
  slices:
    source: &table3 Naylor and Runciman, The Reduceron, IFL 2007, Table 3 (XC2V2000-6BF957, Xilinx ISE 9.1)
    unit: slices
    along: machine
    values: { reduceron: { baseline: 1530, wide: 4874 } }
  blockRams:
    source: *table3
    unit: blocks
    along: machine
    values: { reduceron: { baseline: 48, wide: 56 } }
  megahertz:
    source: *table3
    unit: MHz
    along: machine
    values: { reduceron: { baseline: 94.7, wide: 91.5 } }

claims:
  - claim: On the Virtex-II, Baseline takes 48 block RAMs and Wide takes all 56.
    source: Table 3
    published: 48 and 56
    test:
      - { label: Baseline, of: { metric: area.blockRams, machine: baseline, target: xc2v }, atLeast: 48, atMost: 48 }
      - { label: Wide, of: { metric: area.blockRams, machine: wide, target: xc2v }, atLeast: 56, atMost: 56 }
    tolerance: The counts must be equal. Ours are from $YOSYS.

  - claim: Wide's logic fits the XC2V2000.
    source: Table 3
    published: 4,874 of 10,752 slices
    test:
      - { label: Logic, of: { metric: area.luts, machine: wide, target: xc2v }, atMost: 21504 }
      - { label: Registers, of: { metric: area.flipFlops, machine: wide, target: xc2v }, atMost: 21504 }
    tolerance: A slice has two four-input LUTs and two flip-flops. Ours are the counts of $YOSYS, before placement.

  - claim: Wide clocks at 91.5 MHz on the Virtex-II, almost as fast as Baseline at 94.7 MHz.
    source: Table 3
    published: 91.5 and 94.7 MHz
    notTestable: nextpnr cannot place and route for the Virtex-II, and a clock on another family says little about it.

tables:
  - title: Area by $YOSYS, and clock
    note: >-
      LUTs have four inputs, and include inverters, distributed RAM and those that only feed a carry chain or a wide
      multiplexer. Blocks are block RAMs; on ice40 the memory is in single-port RAMs of 256 kbit instead. The clock is nextpnr's timing
      analysis of one placement.
    columns:
      - { label: Logic, of: { metric: area.luts } }
      - { label: Flip-flops, of: { metric: area.flipFlops } }
      - { label: Blocks, of: { metric: area.blockRams } }
      - { label: Multipliers, of: { metric: area.multipliers } }
      - { label: Clock, decimals: 1, of: { metric: clock.megahertz } }

  - title: Virtex-II area by $YOSYS, beside the paper's Table 3
    note: >-
      Block RAMs are like for like. Slices are not: ours is half the LUTs or half the flip-flops, whichever is more, so it
      is a lower bound from another synthesis tool, where the paper's is ISE's count. Our circuit is also not theirs: it
      counts cycles by rule and checks for every failure.
    columns:
      - { group: Block RAMs, label: Ours, of: { metric: area.blockRams, profile: ifl2007, target: xc2v } }
      - { group: Block RAMs, label: Paper, of: { published: blockRams } }
      - { group: Slices, label: 'Ours, at least', of: { metric: area.leastSlices, profile: ifl2007, target: xc2v } }
      - { group: Slices, label: Paper, of: { published: slices } }

  - title: Clock, beside the paper's Table 3
    note: >-
      None of these is like for like. They are for three families of FPGA, from different tools, and ours include the
      serial loader. Each board runs the design at its own oscillator's rate: 25 MHz for ecp5 and 12 MHz for ice40.
    columns:
      - { group: Ours, label: ECP5, decimals: 1, of: { metric: clock.megahertz, profile: ifl2007, target: ecp5 } }
      - { group: Ours, label: iCE40, decimals: 1, of: { metric: clock.megahertz, profile: ifl2007, target: ice40 } }
      - { group: Paper, label: Virtex-II, decimals: 1, of: { published: megahertz } }
