{-# LANGUAGE RankNTypes, TypeApplications, KindSignatures, DataKinds, StandaloneKindSignatures, ConstraintKinds #-}
import Data.Kind

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

notPolymorphic = both not -- wrong

impredicative :: Maybe (forall a. a -> a) -- wrong
impredicative = Nothing

inferred x = x
noSignature = inferred @Int 1 -- wrong

tooMany = id @Int @Bool -- wrong

wrongType = show @Int 'x' -- wrong

data Nat = Z | S Nat
data Sized (n :: Nat) = Sized
wrongKind :: Sized Int -- wrong
wrongKind = Sized

noValues :: Z -- wrong
noValues = undefined

type Wrapper :: (Type -> Type) -> Type
data Wrapper a = Wrapper a -- wrong

type Both a = (Eq a, Show a)
asType :: Both a -> a -- wrong
asType = undefined

main = return ()
