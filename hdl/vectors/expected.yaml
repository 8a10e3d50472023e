# What each image gives on the ifl2007 profile (docs/machine.md). Cycles are reduction cycles, without
# collection; allocated is heap words. Each .sx file is the source of the images named after it.
# The images and these counts were made for this project, from the costs in the Reduceron paper and in Table 2.1 of
# Naylor's thesis (York, YCST-2009-02). The counts equal those of the authors' emulators, which no test here runs.
fib1.red:
  result: 1
  cycles: { wide: 23, baseline: 111 }
  transitions: { swap: 2, primitive: 1, unwind: 1, unfold: 4 }
  allocated: 24
fib10.red:
  result: 89
  cycles: { wide: 6267, baseline: 22193 }
  transitions: { swap: 882, primitive: 441, unwind: 879, unfold: 356 }
  allocated: 3720
fib20.red:
  result: 10946
  cycles: { wide: 777114, baseline: 2747300 }
  transitions: { swap: 109452, primitive: 54726, unwind: 109449, unfold: 43784 }
  allocated: 459714
queens5.red:
  result: 10
  cycles: { wide: 38519, baseline: 167833 }
  transitions: { swap: 4460, primitive: 2230, unwind: 5944, unfold: 2841 }
  allocated: 25547
perms5.red:
  result: 1
  cycles: { wide: 19661, baseline: 125008 }
  transitions: { swap: 432, primitive: 216, unwind: 3026, unfold: 3686 }
  allocated: 18669
bits4.red:
  result: 1
  cycles: { wide: 6742, baseline: 43356 }
  transitions: { swap: 92, primitive: 46, unwind: 765, unfold: 1493 }
  allocated: 6311
bits15.red:
  result: 1
  cycles: { wide: 8217997, baseline: 50785057 }
  transitions: { swap: 196604, primitive: 98302, unwind: 928238, unfold: 1725552 }
  allocated: 7458660
queens10.red:
  result: 724
  cycles: { wide: 112403311, baseline: 448958179 }
perms9.red:
  result: 1
  cycles: { wide: 67966821, baseline: 439455154 }
bits19.red:
  result: 1
  cycles: { wide: 130200713, baseline: 803879813 }
perms10.red:
  result: 1
  cycles: { wide: 703987981, baseline: 4570639958 }
