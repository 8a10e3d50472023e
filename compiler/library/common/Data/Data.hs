{-# LANGUAGE GHC2021 #-}

module Data.Data
  ( module Data.Typeable, Data (..)
  , DataType, dataTypeName, dataTypeConstrs, isAlgType, indexConstr, maxConstrIndex, readConstr
  , Constr, ConIndex, Fixity (..), constrIndex, constrFields, constrFixity, constrType, showConstr
  , fromConstr, fromConstrB, fromConstrM
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.List (find)
import Data.Typeable

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: forall r r'. (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr :: forall r r'. (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: forall u. Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: forall m. Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gfoldl _ start = start
  gmapT f x = runIdentity (gmapM (Identity . f) x)
  gmapQl step start f x = foldl step start (gmapQ f x)
  gmapQr step end f x = foldr step end (gmapQ f x)
  gmapQ f x = reverse (getConst (gfoldl (\(Const before) field -> Const (f field : before)) (\_ -> Const []) x))
  gmapQi index f x = gmapQ f x !! index
  gmapM f = gfoldl (\before field -> before <*> f field) return

data DataType = DataType {dataTypeName :: String, constructors :: Maybe [Constr]}

type ConIndex = Int

data Fixity = Prefix | Infix deriving (Eq, Show)

data Constr = Constr
  {constrType :: DataType, constrIndex :: ConIndex, showConstr :: String, constrFields :: [String], constrFixity :: Fixity}

instance Eq Constr where
  a == b = showConstr a == showConstr b

instance Show Constr where
  show = showConstr

-- | Derived instances call this with each constructor's name, its labels and whether it is infix.
describeType :: String -> [(String, [String], Bool)] -> DataType
describeType name described = whole
  where
    whole = DataType name (Just (zipWith constructor [1 ..] described))
    constructor index (text, labels, isInfix) = Constr whole index text labels (if isInfix then Infix else Prefix)

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs = maybe (error "Data.Data.dataTypeConstrs: not an algebraic data type") id . constructors

isAlgType :: DataType -> Bool
isAlgType = not . null . constructors

indexConstr :: DataType -> ConIndex -> Constr
indexConstr whole index = dataTypeConstrs whole !! (index - 1)

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . dataTypeConstrs

readConstr :: DataType -> String -> Maybe Constr
readConstr whole text = maybe (Just (Constr whole 0 text [] Prefix)) (find ((== text) . showConstr)) (constructors whole)

fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (error "Data.Data.fromConstr")

fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field = runIdentity . fromConstrM (Identity field)

fromConstrM :: forall m a. (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (<*> field) return

-- | A number or a character is its own constructor.
literal :: (Data a, Show a) => a -> Constr
literal x = Constr (dataTypeOf x) 0 (show x) [] Prefix

instance Data Int where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Int" Nothing

instance Data Integer where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Integer" Nothing

instance Data Word where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Word" Nothing

instance Data Double where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Double" Nothing

instance Data Float where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Float" Nothing

instance Data Char where
  gunfold _ start = start . read . showConstr
  toConstr = literal
  dataTypeOf _ = DataType "Prelude.Char" Nothing

deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data ()
deriving instance Data a => Data [a]
deriving instance Data a => Data (Maybe a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
