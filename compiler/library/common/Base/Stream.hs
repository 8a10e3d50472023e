{-# LANGUAGE FlexibleInstances, FunctionalDependencies #-}

-- | Parsec's class of inputs. Text and ByteString give their own instances, so a parser of Strings loads neither.
module Base.Stream (Stream (..)) where

class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [t] m t where
  uncons [] = return Nothing
  uncons (t : rest) = return (Just (t, rest))
