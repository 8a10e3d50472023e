module Unsafe.Coerce (unsafeCoerce) where

import Base.Types
