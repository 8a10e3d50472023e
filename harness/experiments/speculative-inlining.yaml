name: speculative-inlining
title: 'Speculative inlining: off against on'
paper:
  title: Speculative Inlining of Predefined Procedures in an R5RS Scheme to C Compiler
  authors: Marc Feeley
  venue: IFL
  year: 2007
description: >-
  Feeley (IFL 2007) inlines Scheme's predefined procedures behind a run-time test that their variables have not been
  mutated. This experiment runs a small Scheme program of our own with inlining off and on, and at size paper six of
  them under five of the paper's modes. The paper's compiler emits C, where a call into the runtime system goes through
  a trampoline. Ours makes closures on the Wide machine, where a call costs little more than the tests that replace it.
  Time is the machine's cycles, and code size is nodes of the tree after the last pass. So only the direction of each
  effect is claimed, and not its size. Time includes reading and compiling the runtime system and the program, which
  draws every ratio towards 1.

programs:
  - &queens
    program: proceedings/speculative-inlining
    name: queens
    args: [--size, runtime.scm, $mode]
    stdin: [&n "(define n $n)\n", { file: ../../programs/proceedings/speculative-inlining/benchmarks/queens.scm }]
    parameters: { n: 7 }
    expected: { text: '40', from: GHC 9.0.2 }
size: quick
with: { profile: large }
# A cell takes about a second however little it computes, so size quick has one program, off and on.
sweep: { mode: [no-inlining, mostly-fixnum-flonum] }
sizes:
  paper:
    sweep: { mode: [no-inlining, mostly-fixnum, mostly-flonum, mostly-fixnum-flonum, standard-bindings] }
    programs:
      - *queens
      - <<: *queens
        name: fib
        stdin: [*n, { file: ../../programs/proceedings/speculative-inlining/benchmarks/fib.scm }]
        parameters: { n: 22 }
        expected: { text: '17711', from: GHC 9.0.2 }
      - <<: *queens
        name: sieve
        stdin: [*n, { file: ../../programs/proceedings/speculative-inlining/benchmarks/sieve.scm }]
        parameters: { n: 10000 }
        expected: { text: '1229', from: GHC 9.0.2 }
      - <<: *queens
        name: derive
        stdin: [*n, { file: ../../programs/proceedings/speculative-inlining/benchmarks/derive.scm }]
        parameters: { n: 10 }
        expected: { text: '6143', from: GHC 9.0.2 }
      - <<: *queens
        name: integrate
        stdin: [*n, { file: ../../programs/proceedings/speculative-inlining/benchmarks/integrate.scm }]
        parameters: { n: 25000 }
        expected: { text: '3.14159265372292', from: GHC 9.0.2 }
      - <<: *queens
        name: mandelbrot
        stdin: [*n, { file: ../../programs/proceedings/speculative-inlining/benchmarks/mandelbrot.scm }]
        parameters: { n: 24 }
        expected: { text: '247', from: GHC 9.0.2 }
breakdown: { program: queens }
relativeTo: { mode: no-inlining }
metrics: [cycles.total, printed.size]

printed:
  size: { after: 'code size:', label: Code size, unit: nodes }

claims:
  - claim: Every program is faster with speculative inlining than without.
    source: Section 5.2
    published: by 1.54 to 20.63 times; geometric mean 6.14
    test:
      of: &offTime { metric: cycles.total, mode: no-inlining }
      over: &baseline { mode: mostly-fixnum-flonum }
      above: 1
    tolerance: The paper says "always". Only the direction is tested.

  - claim: The code is larger with speculative inlining than without.
    source: Section 5.2
    published: 1.79 times as large on average
    test:
      of: &onSize { metric: printed.size, mode: mostly-fixnum-flonum }
      over: { mode: no-inlining }
      statistic: geomean
      above: 1
    tolerance: Only the direction is tested.

  - claim: Inlining the fixnum case alone beats the flonum case alone, except in floating-point programs.
    source: Section 5.2
    published: by up to 21 times, and up to 10 times the other way
    test:
      - label: Programs on fixnums
        of: &fixTime { metric: cycles.total, mode: mostly-fixnum }
        over: { mode: mostly-flonum }
        programs: [fib, queens, sieve]
        below: 1
      - label: Programs on flonums
        of: *fixTime
        over: { mode: mostly-flonum }
        programs: [integrate, mandelbrot]
        above: 1
    tolerance: Only the direction is tested. The program derive does almost no arithmetic, and is in neither group.
    needs: size paper

  - claim: On average, inlining both numeric cases is faster than either alone, and takes more code.
    source: Section 5.2
    published: one case alone takes 1.34 and 2.19 of the time, and 0.86 and 0.82 of the size
    test:
      - { label: Time with fixnums alone, of: *fixTime, over: *baseline, statistic: geomean, above: 1 }
      - label: Time with flonums alone
        of: &floTime { metric: cycles.total, mode: mostly-flonum }
        over: *baseline
        statistic: geomean
        above: 1
      - label: Size with fixnums alone
        of: &fixSize { metric: printed.size, mode: mostly-fixnum }
        over: *baseline
        statistic: geomean
        below: 1
      - label: Size with flonums alone
        of: &floSize { metric: printed.size, mode: mostly-flonum }
        over: *baseline
        statistic: geomean
        below: 1
    tolerance: Only the direction is tested.
    needs: size paper

  - claim: The run-time binding tests cost both time and code.
    source: Section 5.2
    published: without them, 0.87 of the time and 0.62 of the size on average
    test:
      - label: Time
        of: &standardTime { metric: cycles.total, mode: standard-bindings }
        over: *baseline
        statistic: geomean
        below: 1
      - label: Size
        of: &standardSize { metric: printed.size, mode: standard-bindings }
        over: *baseline
        statistic: geomean
        below: 1
    tolerance: Only the direction is tested.
    needs: size paper

tables:
  - title: Speculative inlining, off and on
    note: On is the default mode, which inlines both numeric cases. Time is in cycles, and size in nodes.
    columns:
      - { group: Time, label: 'Off', of: *offTime }
      - { group: Time, label: 'On', of: { metric: cycles.total, mode: mostly-fixnum-flonum } }
      - { group: Time, label: Speed-up, of: *offTime, over: *baseline }
      - { group: Size, label: 'Off', of: &offSize { metric: printed.size, mode: no-inlining } }
      - { group: Size, label: 'On', of: *onSize }
      - { group: Size, label: Growth, of: *onSize, over: { mode: no-inlining } }

  - title: Time and code size, relative to inlining both numeric cases
    note: >-
      The modes besides off need size paper. Lower is better. In the same order, the geometric means of the paper's
      Table 1, over its 41 programs, are 6.14, 1.34, 2.19 and 0.87 for time, and 0.56, 0.86, 0.82 and 0.62 for size. The
      paper's compiler merges the copies of the normal call at an inlined site, and our sizes count each. Standard
      bindings drops the binding tests, and so breaks R5RS.
    summary: geomean
    columns:
      - { group: Time, label: 'Off', of: *offTime, over: *baseline }
      - { group: Time, label: Fixnum, of: *fixTime, over: *baseline }
      - { group: Time, label: Flonum, of: *floTime, over: *baseline }
      - { group: Time, label: Standard bindings, of: *standardTime, over: *baseline }
      - { group: Size, label: 'Off', of: *offSize, over: *baseline }
      - { group: Size, label: Fixnum, of: *fixSize, over: *baseline }
      - { group: Size, label: Flonum, of: *floSize, over: *baseline }
      - { group: Size, label: Standard bindings, of: *standardSize, over: *baseline }

charts:
  - title: Time relative to inlining both numeric cases
    axis: Time
    series:
      - { label: 'Off', of: *offTime, over: *baseline }
      - { label: Fixnum alone, of: *fixTime, over: *baseline }
      - { label: Flonum alone, of: *floTime, over: *baseline }
      - { label: Standard bindings, of: *standardTime, over: *baseline }

  - title: Code size relative to inlining both numeric cases
    axis: Code size
    series:
      - { label: 'Off', of: *offSize, over: *baseline }
      - { label: Fixnum alone, of: *fixSize, over: *baseline }
      - { label: Flonum alone, of: *floSize, over: *baseline }
      - { label: Standard bindings, of: *standardSize, over: *baseline }
