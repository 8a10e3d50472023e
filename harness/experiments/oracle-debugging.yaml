name: oracle-debugging
title: 'Debugging by oracle: its size against the steps of the run'
paper:
  title: Debugging Lazy Functional Programs by Asking the Oracle
  authors: Bernd Braßel and Holger Siegel
  venue: IFL
  year: 2007
description: >-
  Braßel and Siegel (IFL 2007) record only which redexes a lazy run discards, as a list of numbers called the oracle,
  and debug a strict replay that follows it. This experiment runs an interpreter that does so, on small lazy programs.
  The paper transformed Curry programs and compiled them, with other libraries and other arithmetic, so its steps,
  bytes and seconds cannot be compared with ours. Only directions and growth are claimed.
  Where what a program prints changes with the sweep, it has no expected output; reproduce then holds it to the reference
  results, whose outputs are GHC's.

programs:
  - program: &debugger proceedings/oracle-debugging
    name: example
    stdin: [{ file: ../../programs/proceedings/oracle-debugging/examples/paper.txt }, '$mode exp;']
  - program: *debugger
    name: fibonacci
    stdin: [{ file: ../../programs/proceedings/oracle-debugging/examples/fibonacci.txt }, '$mode fib $number;']
  - program: *debugger
    name: queens
    stdin: [{ file: ../../programs/proceedings/oracle-debugging/examples/queens.txt }, '$mode queens $board;']
  - program: *debugger
    name: primes
    stdin: [{ file: ../../programs/proceedings/oracle-debugging/examples/primes.txt }, '$mode prime $primes;']
size: quick
with: { profile: large }
sweep:
  mode: [run, record]
  number: [6, 12]
  board: [3, 4]
  primes: [5, 20]
exclude: { program: example, mode: run }
sizes:
  paper:
    sweep:
      number: [6, 9, 12, 15, 18, 21]
      board: [3, 4, 5, 6, 7]
      primes: [5, 10, 20, 40, 80, 160]
relativeTo: { mode: run }

printed:
  steps: { after: 'steps:', label: Steps of the run, unit: steps }
  numbers: { after: 'oracle numbers:', label: Numbers in the oracle, unit: numbers }
  bytes: { after: 'oracle bytes:', label: Size of the oracle, unit: bytes }
metrics: [cycles.total]

claims:
  - claim: The example's oracle shows five discarded expressions, and replaying it finds the faulty rule.
    source: Section 2.1
    published: '[2,0,1,0,0,23], and the rule for length [_]'
    test:
      - { label: Oracle, of: {}, programs: example, prints: 'oracle: [2,0,1,0,0,' }
      - { label: Bug, of: {}, programs: example, prints: 'lhs = length [_]' }
    tolerance: The last number counts steps in the library's take, which is not ours, so it is left open, and only the direction counts as tested.

  - claim: If every expression is evaluated, the oracle is a single number, however long the run.
    source: Section 2.1 and Table 1
    published: 1 number, which takes 8 bytes for Fibonacci
    test: { of: &numbers { metric: printed.numbers, mode: record }, programs: fibonacci, atLeast: 1, atMost: 1 }

  - claim: Where expressions are discarded, the oracle is still smaller than a record of each step would be.
    source: Section 1 and Table 1
    published: 1.3 MB for queens 9, where Hat's trace has 250 MB
    test:
      of: &bytes { metric: printed.bytes, mode: record }
      over: { metric: printed.steps }
      programs: [queens, primes]
      below: 1
    tolerance: >-
      Direction only. There is no Hat here, so the oracle is held against a trace of just one byte for each step, at every
      size.

  - claim: Recording the oracle makes a run slower.
    source: Table 1
    published: 1.7 times for Fibonacci and 3.8 times for queens 9
    test:
      of: { metric: cycles.total, mode: record }
      over: { mode: run }
      programs: &workloads [fibonacci, queens, primes]
      above: 1
    tolerance: Direction only, since an interpreter's own work is part of both of our runs.

  - claim: Recording the oracle is faster than tracing with Hat.
    source: Table 1
    published: 0.3 s against 0.8 s for Fibonacci, and 8 s against 30 s for queens 9
    notTestable: thunkbench has no tracer like Hat to compare with.

tables:
  - title: The oracle against the steps
    note: The cost is the cycles of a run that records over those of one that does not.
    programs: *workloads
    columns:
      - { label: Steps, of: &steps { metric: printed.steps, mode: record } }
      - { group: Oracle, label: Numbers, of: *numbers }
      - { group: Oracle, label: Bytes, of: *bytes }
      - { label: Recording's cost, of: { metric: cycles.total, mode: record }, over: { mode: run } }

charts:
  - { title: Fibonacci, programs: fibonacci, along: number, axis: Count, series: &counts [{ label: Steps, of: *steps }, { label: Numbers in the oracle, of: *numbers }] }
  - { title: Queens, programs: queens, along: board, axis: Count, series: *counts }
  - { title: Primes, programs: primes, along: primes, axis: Count, series: *counts }
