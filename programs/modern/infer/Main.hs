{-# LANGUAGE DeriveTraversable, DerivingStrategies, FlexibleContexts, GeneralizedNewtypeDeriving, LambdaCase #-}
{-# LANGUAGE RecordWildCards #-}

-- | Hindley-Milner type inference in a stack of monad transformers, on source text that Parsec reads.
module Main (main) where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict
import Data.Containers.ListUtils (nubInt)
import Data.Foldable (toList)
import qualified Data.IntMap.Strict as IntMap
import qualified Data.Map.Strict as Map
import System.Environment (getArgs)
import Text.Parsec hiding (State)
import Text.Parsec.Expr
import Text.Parsec.Language (haskellStyle)
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as Token

data Expr = Name String | Number | Apply Expr Expr | Lambda String Expr | Let String Expr Expr

lexer :: Token.TokenParser ()
lexer = Token.makeTokenParser haskellStyle {Token.reservedNames = words "let in if then else"}

definition :: Parser (String, Expr)
definition = (,) <$> name <*> (flip (foldr Lambda) <$> many name <* Token.reservedOp lexer "=" <*> expression)
  where
    name = Token.identifier lexer

expression :: Parser Expr
expression = buildExpressionParser operators (choice [lambda, binding, conditional, foldl1 Apply <$> many1 atom])
  where
    operators = [[binary op assoc] | (op, assoc) <- [("+", AssocLeft), (":", AssocRight), ("==", AssocNone)]]
    binary op = Infix ((\a b -> call op [a, b]) <$ Token.reservedOp lexer op)
    lambda = flip (foldr Lambda) <$ char '\\' <*> many1 (Token.identifier lexer) <* Token.reservedOp lexer "->" <*> expression
    binding = uncurry Let <$ Token.reserved lexer "let" <*> definition <* Token.reserved lexer "in" <*> expression
    conditional = call "if" <$> traverse (\word -> Token.reserved lexer word *> expression) ["if", "then", "else"]
    atom = Name <$> Token.identifier lexer <|> Number <$ Token.natural lexer <|> Token.parens lexer tuple
    tuple = foldr1 (\a b -> call "," [a, b]) <$> Token.commaSep1 lexer expression
    call = foldl Apply . Name

data Type v = Variable v | Type String [Type v]
  deriving stock (Functor, Foldable)

infixr 1 -->
(-->) :: Type v -> Type v -> Type v
a --> b = Type "->" [a, b]

substitute :: (v -> Type w) -> Type v -> Type w
substitute f = \case
  Variable v -> f v
  Type name arguments -> Type name (map (substitute f) arguments)

-- | `Left` is a quantified variable.
type Scheme = Type (Either Int Int)

data Scope = Scope {depth :: !Int, names :: !(Map.Map String Scheme)}

-- | An unsolved variable has the depth of the outermost `let` that can see it.
data Solver = Solver {supply :: !Int, solved :: !(IntMap.IntMap (Type Int)), depths :: !(IntMap.IntMap Int)}

newtype Infer a = Infer (ReaderT Scope (StateT Solver (Except String)) a)
  deriving newtype (Functor, Applicative, Monad, MonadReader Scope, MonadState Solver, MonadError String)

fresh :: (MonadReader Scope m, MonadState Solver m) => m (Type Int)
fresh = do
  here <- asks depth
  state $ \Solver {..} -> (Variable supply, Solver {supply = supply + 1, depths = IntMap.insert supply here depths, ..})

resolve :: MonadState Solver m => Type Int -> m (Type Int)
resolve t = gets $ \Solver {..} -> let go = substitute (\v -> maybe (Variable v) go (IntMap.lookup v solved)) in go t

unify :: (MonadState Solver m, MonadError String m) => Type Int -> Type Int -> m ()
unify one other = ((,) <$> resolve one <*> resolve other) >>= \case
  (Variable v, Variable w) | v == w -> pure ()
  (Variable v, t) -> solve v t
  (t, Variable v) -> solve v t
  (Type c as, Type d bs)
    | c == d -> zipWithM_ unify as bs
    | otherwise -> throwError ("cannot match " ++ c ++ " with " ++ d)
  where
    solve v t = do
      when (v `elem` t) (throwError "a type would contain itself")
      modify' $ \Solver {..} ->
        Solver {solved = IntMap.insert v t solved, depths = foldr (IntMap.adjust (min (depths IntMap.! v))) depths t, ..}

infer :: Expr -> Infer (Type Int)
infer = \case
  Number -> pure (Type "Int" [])
  Name name -> asks (Map.lookup name . names) >>= maybe (throwError (name ++ " is not in scope")) instantiate
  Lambda name body -> fresh >>= \t -> (t -->) <$> assuming name (Right <$> t) (infer body)
  Let name value body -> generalise name value >>= \scheme -> assuming name scheme (infer body)
  Apply function argument -> do
    result <- fresh
    join (unify <$> infer function <*> fmap (--> result) (infer argument))
    pure result

assuming :: MonadReader Scope m => String -> Scheme -> m a -> m a
assuming name scheme = local (\scope -> scope {names = Map.insert name scheme (names scope)})

instantiate :: Scheme -> Infer (Type Int)
instantiate scheme = do
  chosen <- sequence (IntMap.fromList [(v, fresh) | Left v <- toList scheme])
  pure (substitute (either (chosen IntMap.!) Variable) scheme)

generalise :: String -> Expr -> Infer Scheme
generalise name value = do
  outer <- asks depth
  t <- local (\scope -> scope {depth = outer + 1}) $ do
    self <- fresh
    assuming name (Right <$> self) (infer value) >>= unify self
    resolve self
  Solver {..} <- get
  pure (fmap (\v -> if depths IntMap.! v > outer then Left v else Right v) t)

display :: Scheme -> String
display scheme = go False scheme
  where
    letters = IntMap.fromList (zip (nubInt (map (either id id) (toList scheme))) ['a' ..])
    go nested = \case
      Variable v -> [letters IntMap.! either id id v]
      Type "->" [a, b] -> showParen nested (showString (go True a ++ " -> " ++ go False b)) ""
      Type "," [a, b] -> "(" ++ go False a ++ ", " ++ go False b ++ ")"
      Type "List" [a] -> "[" ++ go False a ++ "]"
      Type name _ -> name

builtIn :: Map.Map String Scheme
builtIn = Map.fromList
  [ ("+", int --> int --> int), ("==", a --> a --> bool), ("if", bool --> a --> a --> a), (",", a --> b --> pair)
  , ("fst", pair --> a), ("snd", pair --> b), ("nil", list), (":", a --> list --> list), ("null", list --> bool)
  , ("head", list --> a), ("tail", list --> list) ]
  where
    (a, b) = (Variable (Left 0), Variable (Left 1))
    (int, bool, pair, list) = (Type "Int" [], Type "Bool" [], Type "," [a, b], Type "List" [a])

-- | One line for each definition. One that is wrong stays out of scope.
check :: [(String, Expr)] -> Infer [String]
check [] = pure []
check ((name, value) : later) = (fmap Right (generalise name value) `catchError` (pure . Left)) >>= \case
  Left why -> ((name ++ ": " ++ why) :) <$> check later
  Right scheme -> ((name ++ " :: " ++ display scheme) :) <$> assuming name scheme (check later)

-- | A few list functions, then n rounds of definitions that each use the round before.
source :: Int -> String
source n = unlines $
  [ "fold f z xs = if null xs then z else f (head xs) (fold f z (tail xs));"
  , "map f = fold (\\x ys -> f x : ys) nil;"
  , "each0 = map; total0 = fold (\\a b -> a + b) 0; swap0 p = (snd p, fst p);" ] ++ concatMap round [1 .. n]
  where
    round i = map (concatMap (\case { '#' -> show i; '%' -> show (i - 1); c -> [c] }))
      [ "{- round # -} each# f xs = let twice g x = g (g x) in twice (each% (\\x -> x)) (each% f xs);"
      , "total# xs = if xs == nil then # else head xs + total% (each# (\\x -> x + 1) (tail xs));"
      , "swap# p = let both = (swap% p, swap% (#, nil)) in fst both; -- a polymorphic use"
      , ["wrong# x = x x;", "wrong# = total# (swap# (1, 2));", "wrong# = wrong%;"] !! (i `mod` 3) ]

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  case parse (Token.whiteSpace lexer *> endBy definition (Token.semi lexer) <* eof) "source" (source n) of
    Left mistake -> print mistake
    Right definitions -> do
      let Infer checking = check definitions
      case runExcept (runStateT (runReaderT checking (Scope 0 builtIn)) (Solver 0 mempty mempty)) of
        Left why -> putStrLn why
        Right (report, Solver {..}) -> do
          mapM_ putStrLn (take 5 report ++ drop (length report - 12) report)
          putStrLn (show (length report) ++ " definitions, " ++ show supply ++ " variables, " ++ show (IntMap.size solved) ++ " solved")
