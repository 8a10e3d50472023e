name: graph-parsers
title: 'Graph parser combinators: growth with the size of the graph'
paper:
  title: Graph Parser Combinators
  authors: Steffen Mazanek and Mark Minas
  venue: IFL
  year: 2007
description: >-
  Mazanek and Minas (IFL 2007) carry parser combinators over from lists of tokens to sets of hyperedges. This experiment
  runs their two parsers: one on the string graph a^k b^k c^k with k = n, and one on a VEX diagram with n free
  variables. Each either knows its start node or tries them all. Time is cycles of the Wide machine, building the graph
  and collection included. The paper gives no measurements, so the claims are about growth alone.
  Where what a program prints changes with the sweep, it has no expected output; reproduce then holds it to the reference
  results, whose outputs are GHC's.

programs:
  - program: proceedings/graph-parsers
    name: abc-known
    stdin: "abc from 0 string a^$n b^$n c^$n\n"
    expected: &k { text: "accepted: k = $n\n", from: the definition of the graph }
  - program: proceedings/graph-parsers
    name: abc-any
    stdin: "abc string a^$n b^$n c^$n\n"
    expected: *k
  - program: proceedings/graph-parsers
    name: vex-known
    stdin: "vex from 0 sample $n\n"
    expected: &drawn { text: "accepted: the term that was drawn\n", from: the definition of the graph }
  - program: proceedings/graph-parsers
    name: vex-any
    stdin: "vex sample $n\n"
    expected: *drawn
size: quick
with: { profile: large }
sweep: { n: [8, 16, 32] }
sizes:
  paper:
    sweep: { n: { from: 8, to: 256, times: 2 } }
metrics: [cycles.total]

printed:
  k: { after: 'accepted: k =', label: The k that was found }
derived:
  perEdge: { label: Time over 3k, unit: cycles, metric: cycles.total, per: printed.k, times: 0.3333333333333333 }

claims:
  - claim: Not knowing where a string graph starts costs at most a factor of 3k.
    source: Section 6, A Brief Remark on Performance
    published: a factor of 3k
    test:
      of: { metric: perEdge }
      over: { metric: cycles.total, program: abc-known }
      programs: abc-any
      atMost: 1
    tolerance: At every k, the time from any node is divided by 3k and by the time from the first node.

  - claim: The VEX parser takes polynomial time in the number of free variables.
    source: Section 6, A Brief Remark on Performance
    published: not affected by the n! orders of the freevar edges
    test:
      of: &time { metric: cycles.total }
      programs: [vex-known, vex-any]
      growthIn: n
      fitFrom: 8
      atMost: 3
    tolerance: >-
      The paper names no degree. Its parser tries each node, consumes each edge at most once from there, and looks through
      the set for each, which is at most cubic. From n = 8 to 32, 2^n would be fitted with an exponent of 12.

  - claim: The combinators parse string graphs faster than a general-purpose parser.
    source: Section 6, A Brief Remark on Performance
    notTestable: The paper gives neither its general-purpose parser nor the grammar that it ran.

tables:
  - title: Growth
    note: Each exponent of n is fitted by least squares on log axes from n = 8.
    columns:
      - { label: Exponent, growthIn: n, fitFrom: 8, of: *time }
      - { label: Time at the largest n, of: { metric: cycles.total, n: largest } }

  - title: The cost of not knowing where a string graph starts
    note: The paper's bound on the factor is 3n.
    programs: abc-any
    columns:
      - { label: Factor, of: *time, over: { program: abc-known } }
      - { label: Share of the bound, of: { metric: perEdge }, over: { metric: cycles.total, program: abc-known } }

charts:
  - title: String graphs
    axis: Time
    programs: [abc-known, abc-any]
    along: n
    fitFrom: 8
    series: [{ label: Time, of: *time }]

  - title: VEX diagrams
    axis: Time
    programs: [vex-known, vex-any]
    along: n
    fitFrom: 8
    series: [{ label: Time, of: *time }]
