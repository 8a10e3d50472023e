{-# LANGUAGE NoImplicitPrelude, EmptyDataDecls #-}

-- | The machine's packed arrays. The effects take the world in the open, so that a loop over them makes no closures.
module Base.Packed
  ( Packed, Effect, anyWorld, newPacked
  , indexByte, writeByte, copyBytes, compareBytes
  , indexWord, readWord, writeWord, addMultiple, subtractMultiple, divideWords
  ) where

import Base.Types

data Packed

type Effect a = World -> Result World a

-- | Starts the effects that fill a new array. The token is never evaluated.
anyWorld :: World
anyWorld = unsafeCoerce ()

-- | Of this many 64-bit words, all zero.
foreign import prim "newPacked" newPacked :: Int -> Effect Packed

foreign import prim "indexByte" indexByte :: Packed -> Int -> Int
foreign import prim "writeByte" writeByte :: Packed -> Int -> Int -> Effect ()
foreign import prim "indexWord" indexWord :: Packed -> Int -> Int
foreign import prim "readWord" readWord :: Packed -> Int -> Effect Int
foreign import prim "writeWord" writeWord :: Packed -> Int -> Int -> Effect ()

-- Each block operation takes a target and an index in it, a source and an index in that, and a length.
foreign import prim "copyBytes" copyBytes :: Packed -> Int -> Packed -> Int -> Int -> Effect ()
foreign import prim "compareBytes" compareBytes :: Packed -> Int -> Packed -> Int -> Int -> Int
foreign import prim "addMultiple" addMultiple :: Packed -> Int -> Packed -> Int -> Int -> Int -> Effect Int
foreign import prim "subtractMultiple" subtractMultiple :: Packed -> Int -> Packed -> Int -> Int -> Int -> Effect Int
foreign import prim "divideWords" divideWords :: Packed -> Int -> Packed -> Int -> Int -> Int -> Effect Int
