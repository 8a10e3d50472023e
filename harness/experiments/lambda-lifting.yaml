name: lambda-lifting
title: 'Lambda lifting: three ways to choose the extra parameters'
paper:
  title: Optimal Lambda Lifting in Quadratic Time
  authors: Marco T. Morazán and Ulrik P. Schultz
  venue: IFL
  year: 2007
description: >-
  Morazán and Schultz (IFL 2007) compare three ways to find the variables that a lifted function must be passed:
  Johnsson's equations, which give the fewest in cubic time; Danvy and Schultz's graph method, which is quadratic but
  may give more; and their own, with dominator trees, which gives the fewest in quadratic time. The paper has no
  measurements. This experiment counts parameters and cycles on the corpus, and each method's steps on two families of
  generated programs with n local functions. In a ladder each function calls both its neighbours. In loops, all return
  to one enclosing function, as in the paper's Figure 1.

programs:
  - reduceron/*
  - imaginary/*
  - { program: ./lambda-lifting/Squares.hs, name: generated, parameters: { functions: 8 }, defines: { N: $functions } }
size: quick
with: { profile: large }
passes:
  ladder: ./lambda-lifting/ladder.ts
  loops: ./lambda-lifting/loops.ts
matrix:
  lift: [optimal, johnsson, danvy-schultz]
  pass: [off, ladder, loops]
sweep: { functions: [32, 64, 128] }
sizes:
  paper:
    sweep: { functions: [32, 64, 128, 256] }
exclude:
  - { program: &corpus [reduceron/*, imaginary/*], pass: [ladder, loops] }
relativeTo: { lift: optimal }
metrics: [cycles.total, lift.extraParameters, lift.steps]

claims:
  - claim: The dominator method adds just as many parameters as Johnsson's equations.
    source: Sections 1 and 8
    published: the minimal set for each function
    test:
      of: { metric: lift.extraParameters, lift: optimal }
      over: { lift: johnsson }
      atLeast: 1
      atMost: 1
    tolerance: There is no margin, since the sets are said to be the same.

  - claim: Danvy and Schultz's method never adds fewer, and adds more where loops share an enclosing function.
    source: Sections 2.2 and 2.3
    published: 6 against 2 for Figure 1
    test:
      - label: Everywhere
        of: { metric: lift.extraParameters, lift: danvy-schultz }
        over: { lift: optimal }
        atLeast: 1
      - label: Loops
        of: { metric: lift.extraParameters, lift: danvy-schultz, pass: loops }
        over: { lift: optimal }
        programs: generated
        above: 1
    tolerance: The paper says only that the method may add parameters that are not needed, so any excess agrees.

  - claim: The work of Johnsson's method can grow as the cube of the program.
    source: Section 2.1
    published: O(n³)
    test:
      of: { metric: lift.steps, lift: johnsson, pass: ladder }
      programs: generated
      growthIn: functions
      atLeast: 2.5
      below: 3.5
    tolerance: The exponent is a whole number, so any that rounds to it agrees.

  - claim: The work of both graph methods grows no faster than the square of the program.
    source: Sections 2.2 and 7.2
    published: O(n²)
    test:
      - label: Dominator trees
        of: { metric: lift.steps, lift: optimal }
        programs: generated
        growthIn: functions
        below: 2.5
      - label: Danvy and Schultz
        of: { metric: lift.steps, lift: danvy-schultz }
        programs: generated
        growthIn: functions
        below: 2.5
    tolerance: The bound is a whole number, so any exponent that rounds to it or to less agrees.

tables:
  - title: Extra parameters and cycles on the corpus
    note: >-
      Library code is included, and so are the lambdas that stand for case alternatives. Cycles are Wide's, on the
      large profile.
    programs: *corpus
    summary: geomean
    columns:
      - { group: Extra parameters, label: Optimal, of: { metric: lift.extraParameters, lift: optimal, pass: off } }
      - { group: Extra parameters, label: Johnsson, of: { metric: lift.extraParameters, lift: johnsson, pass: off } }
      - group: Extra parameters
        label: Danvy–Schultz
        of: { metric: lift.extraParameters, lift: danvy-schultz, pass: off }
      - group: Cycles over optimal
        label: Johnsson
        decimals: 3
        of: { metric: cycles.total, lift: johnsson, pass: off }
        over: { lift: optimal }
      - group: Cycles over optimal
        label: Danvy–Schultz
        decimals: 3
        of: { metric: cycles.total, lift: danvy-schultz, pass: off }
        over: { lift: optimal }

  - title: Work and extra parameters on generated programs
    note: >-
      A step follows one edge of a graph, or moves or tests one member of a set. The rows for pass off have no
      generated functions, and show the library's share of each figure.
    programs: generated
    columns:
      - { group: Work, label: Optimal, of: { metric: lift.steps, lift: optimal } }
      - { group: Work, label: Johnsson, of: { metric: lift.steps, lift: johnsson } }
      - { group: Work, label: Danvy–Schultz, of: { metric: lift.steps, lift: danvy-schultz } }
      - { group: Extra parameters, label: Optimal, of: { metric: lift.extraParameters, lift: optimal } }
      - { group: Extra parameters, label: Johnsson, of: { metric: lift.extraParameters, lift: johnsson } }
      - { group: Extra parameters, label: Danvy–Schultz, of: { metric: lift.extraParameters, lift: danvy-schultz } }

charts:
  - title: Work on a ladder of functions
    axis: Work
    along: functions
    programs: generated
    series:
      - { label: Optimal, of: { metric: lift.steps, lift: optimal, pass: ladder } }
      - { label: Danvy–Schultz, of: { metric: lift.steps, lift: danvy-schultz, pass: ladder } }
      - { label: Johnsson, of: { metric: lift.steps, lift: johnsson, pass: ladder } }

  - title: Extra parameters for loops through one function
    axis: Extra parameters
    along: functions
    programs: generated
    series:
      - { label: Optimal, of: { metric: lift.extraParameters, lift: optimal, pass: loops } }
      - { label: Danvy–Schultz, of: { metric: lift.extraParameters, lift: danvy-schultz, pass: loops } }
