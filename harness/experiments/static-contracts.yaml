name: static-contracts
title: 'Contracts by partial evaluation: checks removed, cycles saved'
paper:
  title: 'From Contracts Towards Dependent Types: Proofs by Partial Evaluation'
  authors: Stephan Herhut, Sven-Bodo Scholz, Robert Bernecky, Clemens Grelck and Kai Trojahner
  venue: IFL
  year: 2007
description: >-
  Herhut, Scholz, Bernecky, Grelck and Trojahner (IFL 2007) insert a contract for every constraint of every array
  primitive, and let partial evaluation prove what it can. This experiment runs integer kernels of our own, three at size
  quick and six at size paper, five of them in the manner of the Livermore loops. Mode dynamic checks every contract at
  run time, and mode hybrid only those that the partial evaluator leaves. The paper counted contracts in the SAC
  compiler, whose insertion already uses types. Ours is blind, and so has many more easy ones to resolve: only
  directions are claimed. Time is cycles of the Wide machine, which interprets the kernel. It includes the partial
  evaluation itself.

programs:
  - &hydro
    program: proceedings/static-contracts
    name: hydro
    args: [--stderr, $mode]
    stdin:
      - &n "n = $n;\n"
      - &common { file: ../../programs/proceedings/static-contracts/kernels/common.sac }
      - { file: ../../programs/proceedings/static-contracts/kernels/hydro.sac }
    parameters: { n: 100 }
    expected: { text: '164526', from: GHC 9.0.2 }
  - &product
    <<: *hydro
    name: inner-product
    stdin: [*n, *common, { file: ../../programs/proceedings/static-contracts/kernels/inner-product.sac }]
    parameters: { n: 1000 }
    expected: { text: '22800', from: GHC 9.0.2 }
  - &difference
    <<: *hydro
    name: first-difference
    stdin: [*n, *common, { file: ../../programs/proceedings/static-contracts/kernels/first-difference.sac }]
    parameters: { n: 1000 }
    expected: { text: '1545', from: GHC 9.0.2 }
size: quick
with: { profile: large }
sweep: { mode: [dynamic, hybrid] }
sizes:
  paper:
    programs:
      - { <<: *hydro, parameters: { n: 1000 }, expected: { text: '650808', from: GHC 9.0.2 } }
      - *product
      - <<: *hydro
        name: tridiagonal
        stdin: [*n, *common, { file: ../../programs/proceedings/static-contracts/kernels/tridiagonal.sac }]
        parameters: { n: 1000 }
        expected: { text: '406570', from: GHC 9.0.2 }
      - *difference
      - <<: *hydro
        name: matrix-product
        stdin: [*n, *common, { file: ../../programs/proceedings/static-contracts/kernels/matrix-product.sac }]
        parameters: { n: 14 }
        expected: { text: '766964', from: GHC 9.0.2 }
      - <<: *hydro
        name: whole-arrays
        stdin: [*n, *common, { file: ../../programs/proceedings/static-contracts/kernels/whole-arrays.sac }]
        parameters: { n: 2000 }
        expected: { text: '675482', from: GHC 9.0.2 }
relativeTo: { mode: dynamic }
metrics: [cycles.total, printed.left, printed.made]

printed:
  inserted: { after: 'contracts inserted:', label: Contracts inserted, unit: contracts }
  left: { after: 'contracts left:', label: Contracts left in the code, unit: contracts }
  valuesInserted: { after: 'on values inserted:', label: Contracts on values inserted, unit: contracts }
  valuesLeft: { after: 'on values left:', label: Contracts on values left in the code, unit: contracts }
  made: { after: 'checks made:', label: Checks made at run time, unit: checks }
derived:
  shareLeft: { label: Share of contracts left, unit: '%', metric: printed.left, per: printed.inserted, times: 100 }
  valueShareLeft:
    label: Share of contracts on values left
    unit: '%'
    metric: printed.valuesLeft
    per: printed.valuesInserted
    times: 100

claims:
  - claim: In every kernel that is run, partial evaluation resolves some contracts, and some that depend on values.
    source: Section 7 and Table 1
    published: 12.7% to 76.0% of all contracts are left, and 14.6% to 79.8% of those on values
    test:
      - { label: Share left, of: &shareLeft { metric: shareLeft, mode: hybrid }, below: 100 }
      - label: Share of those on values left
        of: &valueShareLeft { metric: valueShareLeft, mode: hybrid }
        below: 100
    tolerance: Only the direction is tested.

  - claim: Contracts that depend on values are resolved less often than contracts in general.
    source: Section 7 and Table 1
    published: in all 14 kernels; on average 40.8% are left against 37.3%, a ratio of 1.09
    test:
      of: *valueShareLeft
      over: { metric: shareLeft }
      above: 1
    tolerance: Only the direction is tested, on the ratio of the shares that are left.

  - claim: Resolving contracts statically saves checks and time at run time.
    source: Sections 1 and 2
    published: no figure; the paper gives it as the aim
    test:
      - label: Checks made
        of: &made { metric: printed.made, mode: hybrid }
        over: &dynamic { mode: dynamic }
        below: 1
      - { label: Time, of: &time { metric: cycles.total, mode: hybrid }, over: *dynamic, below: 1 }
    tolerance: >-
      Only the direction is tested. The time saved includes that of folded constants and common subexpressions, which
      the same pass removes.

tables:
  - title: Checks removed and cycles saved
    note: >-
      Our counts include the code that makes a kernel's data and its checksum. The paper's 14 kernels are left with 37.3%
      of their contracts on average, and 40.8% of those on values.
    columns:
      - { group: Contracts, label: Inserted, of: { metric: printed.inserted, mode: hybrid } }
      - { group: Contracts, label: Left, of: { metric: printed.left, mode: hybrid } }
      - { group: Those on values, label: Inserted, of: { metric: printed.valuesInserted, mode: hybrid } }
      - { group: Those on values, label: Left, of: { metric: printed.valuesLeft, mode: hybrid } }
      - { group: Hybrid over dynamic, label: Checks made, of: *made, over: *dynamic }
      - { group: Hybrid over dynamic, label: Time, of: *time, over: *dynamic }

charts:
  - title: Contracts left for run time
    axis: Share of those inserted
    series:
      - { label: All, of: *shareLeft }
      - { label: On values, of: *valueShareLeft }

  - title: Hybrid over dynamic
    axis: Ratio
    series:
      - { label: Checks made, of: *made, over: *dynamic }
      - { label: Time, of: *time, over: *dynamic }
