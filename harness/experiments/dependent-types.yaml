name: dependent-types
title: 'Checking dependent types: interpreted against compiled'
paper:
  title: Checking Dependent Types Using Compiled Code
  authors: Dirk Kleeblatt
  venue: IFL
  year: 2007
description: >-
  A checker of dependent types has to run the functions that appear in types. Kleeblatt (IFL 2007) compiles them to
  lazy machine code for that, and reads normal forms back. This experiment runs one checker with two evaluators, which
  start from the same code: one interprets it, and one first compiles it to closures. The cycles are those of the
  whole check, parsing and compiling included, of equalities that take about m^4 steps. Closures are not the paper's
  x86 code, and the paper gives no figures, so only directions and growth are claimed.

programs:
  - program: &checker proceedings/dependent-types
    name: arithmetic
    args: $evaluator
    stdin:
      - &prelude { file: ../../programs/proceedings/dependent-types/examples/prelude.txt }
      - { file: ../../programs/proceedings/dependent-types/examples/arithmetic.txt }
      - &size 'size :: nat; size = $m;'
    expected: { file: ../../programs/proceedings/dependent-types/examples/arithmetic.stdout, from: GHC 9.0.2 }
  - program: *checker
    name: church
    args: $evaluator
    stdin: [*prelude, { file: ../../programs/proceedings/dependent-types/examples/church.txt }, *size]
    expected: { file: ../../programs/proceedings/dependent-types/examples/church.stdout, from: GHC 9.0.2 }
  - program: *checker
    name: lists
    args: $evaluator
    stdin: [*prelude, { file: ../../programs/proceedings/dependent-types/examples/lists.txt }, *size]
    expected: { file: ../../programs/proceedings/dependent-types/examples/lists.stdout, from: GHC 9.0.2 }
  - program: *checker
    name: unneeded
    args: $evaluator
    stdin: [*prelude, { file: ../../programs/proceedings/dependent-types/examples/unneeded.txt }, *size]
    expected: { file: ../../programs/proceedings/dependent-types/examples/unneeded.stdout, from: GHC 9.0.2 }
size: quick
with: { profile: large }
sweep:
  evaluator: [interpreted, compiled]
  m: [2, 6]
exclude: { program: unneeded, evaluator: interpreted }
sizes:
  paper:
    sweep: { m: [2, 5, 10, 20] }
relativeTo: { evaluator: interpreted }
metrics: [cycles.total]

claims:
  - claim: Where types need much evaluation, checking with compiled code is faster than with an interpreter.
    source: Sections 2 and 9
    published: a gain "as expected", with no figure
    test:
      of: &compiledAtMost { metric: cycles.total, evaluator: compiled, m: largest }
      over: { evaluator: interpreted }
      programs: &proofs [arithmetic, church, lists]
      below: 1
    tolerance: Direction only, at the largest m.

  - claim: A term that does not fit the head of its type is rejected without evaluating the rest of the type.
    source: Section 6.1
    published: some unnecessary work is avoided
    test:
      of: &compiled { metric: cycles.total, evaluator: compiled }
      programs: unneeded
      growthIn: m
      above: -0.05
      below: 0.05
    tolerance: The rest of this type takes m^4 steps to evaluate. Constant is an exponent that rounds to 0.0.

tables:
  - title: Cycles at the largest m
    programs: *proofs
    columns:
      - { label: Interpreted, of: { metric: cycles.total, evaluator: interpreted, m: largest } }
      - { label: Compiled, of: *compiledAtMost }
      - { label: Compiled over interpreted, of: *compiledAtMost, over: { evaluator: interpreted } }

charts:
  - title: Time to check
    axis: Time
    perProgram: true
    along: m
    series:
      - { label: Interpreted, of: { metric: cycles.total, evaluator: interpreted } }
      - { label: Compiled, of: *compiled }
