module Units (unit) where

#include "unit.h"
#include "MachDeps.h"

unit :: Int
unit = UNIT + WORD_SIZE_IN_BITS
