module Data.Dynamic (Dynamic, Typeable, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep) where

import Base.Types (Opaque, unsafeCoerce)
import Control.Exception (Exception)
import Data.Maybe (fromMaybe)
import Data.Typeable

data Dynamic = Dynamic TypeRep Opaque

instance Show Dynamic where
  showsPrec _ (Dynamic rep _) = showString "<<" . shows rep . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn x = Dynamic (typeOf x) (unsafeCoerce x)

fromDynamic :: Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep x) = let found = if rep == typeRep found then Just (unsafeCoerce x) else Nothing in found

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic other = fromMaybe other (fromDynamic dynamic)

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic rep _) = rep

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x) = fmap (`Dynamic` unsafeCoerce f x) (funResultTy function argument)

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = fromMaybe (errorWithoutStackTrace complaint) (dynApply f x)
  where
    complaint = "Type error in dynamic application.\nCan't apply function " ++ show f ++ " to argument " ++ show x
