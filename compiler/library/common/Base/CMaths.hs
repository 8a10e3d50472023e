-- | The functions of C's maths library that @foreign import ccall@ can name.
module Base.CMaths where

import Data.Coerce ()

foreign import prim "doubleAcos" c_acos :: Double -> Double
foreign import prim "doubleAcosh" c_acosh :: Double -> Double
foreign import prim "doubleAsin" c_asin :: Double -> Double
foreign import prim "doubleAsinh" c_asinh :: Double -> Double
foreign import prim "doubleAtan" c_atan :: Double -> Double
foreign import prim "doubleAtanh" c_atanh :: Double -> Double
foreign import prim "doubleCeiling" c_ceil :: Double -> Double
foreign import prim "doubleCos" c_cos :: Double -> Double
foreign import prim "doubleCosh" c_cosh :: Double -> Double
foreign import prim "doubleExp" c_exp :: Double -> Double
foreign import prim "doubleExpm1" c_expm1 :: Double -> Double
foreign import prim "doubleAbs" c_fabs :: Double -> Double
foreign import prim "doubleFloor" c_floor :: Double -> Double
foreign import prim "doubleLog" c_log :: Double -> Double
foreign import prim "doubleLog1p" c_log1p :: Double -> Double
foreign import prim "doubleRound" c_nearbyint :: Double -> Double
foreign import prim "doubleRound" c_rint :: Double -> Double
foreign import prim "doubleSin" c_sin :: Double -> Double
foreign import prim "doubleSinh" c_sinh :: Double -> Double
foreign import prim "doubleSqrt" c_sqrt :: Double -> Double
foreign import prim "doubleTan" c_tan :: Double -> Double
foreign import prim "doubleTanh" c_tanh :: Double -> Double
foreign import prim "doubleTruncate" c_trunc :: Double -> Double
foreign import prim "doublePow" c_pow :: Double -> Double -> Double
foreign import prim "coerce" widen :: Float -> Double
foreign import prim "doubleToFloat" narrow :: Double -> Float

single :: (Double -> Double) -> Float -> Float
single f x = narrow (f (widen x))

c_powf :: Float -> Float -> Float
c_powf x y = narrow (c_pow (widen x) (widen y))

c_acosf, c_acoshf, c_asinf, c_asinhf, c_atanf, c_atanhf, c_ceilf, c_cosf :: Float -> Float
c_coshf, c_expf, c_expm1f, c_fabsf, c_floorf, c_logf, c_log1pf, c_nearbyintf :: Float -> Float
c_rintf, c_sinf, c_sinhf, c_sqrtf, c_tanf, c_tanhf, c_truncf :: Float -> Float
c_acosf = single c_acos
c_acoshf = single c_acosh
c_asinf = single c_asin
c_asinhf = single c_asinh
c_atanf = single c_atan
c_atanhf = single c_atanh
c_ceilf = single c_ceil
c_cosf = single c_cos
c_coshf = single c_cosh
c_expf = single c_exp
c_expm1f = single c_expm1
c_fabsf = single c_fabs
c_floorf = single c_floor
c_logf = single c_log
c_log1pf = single c_log1p
c_nearbyintf = single c_nearbyint
c_rintf = single c_rint
c_sinf = single c_sin
c_sinhf = single c_sinh
c_sqrtf = single c_sqrt
c_tanf = single c_tan
c_tanhf = single c_tanh
c_truncf = single c_trunc
