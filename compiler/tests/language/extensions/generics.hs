{-# LANGUAGE DeriveGeneric, DeriveAnyClass, DefaultSignatures, FlexibleContexts, FlexibleInstances, TypeOperators #-}
{-# LANGUAGE DeriveDataTypeable #-}
import Control.DeepSeq
import Data.Data
import GHC.Generics

class Encode a where
  encode :: a -> String
  default encode :: (Generic a, Parts (Rep a)) => a -> String
  encode = parts . from

class Parts f where parts :: f p -> String
instance Parts U1 where parts _ = ""
instance Encode c => Parts (K1 i c) where parts = encode . unK1
instance (Parts f, Parts g) => Parts (f :*: g) where parts (a :*: b) = parts a ++ "," ++ parts b
instance (Parts f, Parts g) => Parts (f :+: g) where
  parts (L1 a) = 'L' : parts a
  parts (R1 a) = 'R' : parts a
instance (Datatype d, Parts f) => Parts (D1 d f) where parts m = datatypeName m ++ "." ++ parts (unM1 m)
instance (Constructor c, Parts f) => Parts (C1 c f) where
  parts m = conName m ++ show (prec (conFixity m)) ++ "(" ++ parts (unM1 m) ++ ")"
instance (Selector s, Parts f) => Parts (S1 s f) where parts m = selName m ++ "=" ++ parts (unM1 m)

instance Encode Int where encode = show
instance Encode a => Encode (Maybe a)

infixl 3 :&
data Shape a = Dot | Box {width, height :: a, label :: Maybe Int} | Shape a :& Shape a
  deriving (Show, Generic, Encode, Data, NFData)

data Rose a = Rose a Int [Rose a] deriving (Show, Generic1)
instance Functor Rose where fmap f = to1 . fmap f . from1

everywhere :: Data a => (Int -> Int) -> a -> a
everywhere f x = maybe (gmapT (everywhere f) x) id (cast x >>= cast . f)

main :: IO ()
main = do
  let shape = Dot :& Box 1 2 (Just 3) :: Shape Int
  putStrLn (encode (force shape))
  print (to (from shape) :: Shape Int, from (Just 'a'))
  print (fmap succ (Rose 'a' 0 [Rose 'b' 1 []]))
  print (everywhere (* 10) shape, gmapQ toConstr shape, dataTypeConstrs (dataTypeOf shape))
  print (constrFields (toConstr (Box 'a' 'b' Nothing)), fromConstr (toConstr (Dot :: Shape Int)) :: Shape Int)
  print (typeRep (Proxy :: Proxy Maybe), eqT :: Maybe (Int :~: Int))
