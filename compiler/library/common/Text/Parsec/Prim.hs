{-# LANGUAGE FlexibleContexts, FlexibleInstances, MultiParamTypeClasses, RankNTypes, UndecidableInstances #-}

-- | Parsers that commit to an alternative once it has consumed input (Leijen and Meijer 2001).
module Text.Parsec.Prim
  ( ParsecT, Parsec, Stream (..), State (..), Consumed (..), Reply (..), runParsecT, mkPT
  , unknownError, sysUnExpectError, mergeErrorReply, unexpected
  , parsecMap, parserReturn, parserBind, parserFail, parserZero, parserPlus, (<?>), (<|>), label, labels, lookAhead
  , tokens, try, token, tokenPrim, tokenPrimEx, many, skipMany, manyAccum
  , runPT, runP, runParserT, runParser, parse, parseTest
  , getPosition, getInput, setPosition, setInput, getParserState, setParserState, updateParserState
  , getState, putState, modifyState, setState, updateState
  ) where

import Base.Monad (MonadPlus, liftA2)
import qualified Base.Monad as Alternative (Alternative (..))
import Base.Mtl
import Base.Stream
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Text.Parsec.Error
import Text.Parsec.Pos

infixr 1 <|>
infix 0 <?>

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

-- | A parser goes on in one of four ways: it moved past some input and succeeded, moved and failed, stayed and
-- succeeded, or stayed and failed. A success carries the error that would describe what else could have come next.
newtype ParsecT s u m a = ParsecT
  { run :: forall r. State s u -> Success s u m a r -> Failure m r -> Success s u m a r -> Failure m r -> m r }

type Success s u m a r = a -> State s u -> ParseError -> m r

type Failure m r = ParseError -> m r

type Parsec s u = ParsecT s u Identity

instance Functor (ParsecT s u m) where
  fmap = parsecMap

instance Applicative (ParsecT s u m) where
  pure = parserReturn
  p <*> q = p `parserBind` \f -> q `parserBind` \x -> parserReturn (f x)
  p *> q = p `parserBind` \_ -> q
  p <* q = p `parserBind` \x -> q `parserBind` \_ -> parserReturn x

instance Monad (ParsecT s u m) where
  (>>=) = parserBind
  (>>) = (*>)

instance MonadFail (ParsecT s u m) where
  fail = parserFail

instance Alternative.Alternative (ParsecT s u m) where
  empty = parserZero
  (<|>) = parserPlus

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parsecMap f p = ParsecT (\st moved broke stayed failed -> run p st (moved . f) broke (stayed . f) failed)

parserReturn :: a -> ParsecT s u m a
parserReturn x = ParsecT (\st _ _ stayed _ -> stayed x st (unknownError st))

parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserBind p next = ParsecT $ \st moved broke stayed failed ->
  run p st (\x st' hint -> after hint (next x) st' moved broke moved broke) broke
    (\x st' hint -> after hint (next x) st' moved broke stayed failed) failed

-- | Runs a parser. If it stays where it is, what was expected there before still applies.
after ::
  ParseError -> ParsecT s u m a -> State s u -> Success s u m a r -> Failure m r -> Success s u m a r -> Failure m r ->
  m r
after hint p st moved broke stayed failed
  | errorIsUnknown hint = run p st moved broke stayed failed
  | otherwise = run p st moved broke (\x st' e -> stayed x st' (mergeError hint e)) (\e -> failed (mergeError hint e))

parserZero :: ParsecT s u m a
parserZero = ParsecT (\st _ _ _ failed -> failed (unknownError st))

parserFail :: String -> ParsecT s u m a
parserFail text = complain (Message text)

unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected text = complain (UnExpect text)

complain :: Message -> ParsecT s u m a
complain message = ParsecT (\st _ _ _ failed -> failed (newErrorMessage message (statePos st)))

parserPlus, (<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
parserPlus p q = ParsecT $ \st moved broke stayed failed -> run p st moved broke stayed $ \first ->
  run q st moved broke (\x st' e -> stayed x st' (mergeError first e)) (\e -> failed (mergeError first e))
(<|>) = parserPlus

label, (<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
label p name = labels p [name]
(<?>) = label

labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels p names = ParsecT $ \st moved broke stayed failed ->
  run p st moved broke (\x st' e -> stayed x st' (if errorIsUnknown e then e else expecting names e)) $ \e ->
    failed (expecting names e)

expecting :: [String] -> ParseError -> ParseError
expecting [] e = setErrorMessage (Expect "") e
expecting (first : others) e = foldr (addErrorMessage . Expect) (setErrorMessage (Expect first) e) others

try :: ParsecT s u m a -> ParsecT s u m a
try p = ParsecT (\st moved _ stayed failed -> run p st moved failed stayed failed)

lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead p = ParsecT $ \st _ broke stayed failed ->
  let back x _ _ = stayed x st (unknownError st) in run p st back broke back failed

token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token describe placeOf = tokenPrim describe (\_ this rest -> placeOf (maybe this fst (runIdentity (uncons rest))))

tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrim describe advance accept = ParsecT $ \(State input place user) moved _ _ failed ->
  uncons input >>= \next -> case next of
    Nothing -> failed (met "" place)
    Just (t, rest) -> case accept t of
      Nothing -> failed (met (describe t) place)
      Just x -> let place' = advance place t rest in (moved x $! State rest place' user) (newErrorUnknown place')

tokenPrimEx ::
  Stream s m t =>
  (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> Maybe (SourcePos -> t -> s -> u -> u) -> (t -> Maybe a) ->
  ParsecT s u m a
tokenPrimEx describe advance Nothing accept = tokenPrim describe advance accept
tokenPrimEx describe advance (Just change) accept = ParsecT $ \st moved ->
  let changed (t, x) (State rest place user) = moved x $! State rest place (change (statePos st) t rest user)
   in \broke _ -> run (tokenPrim describe advance (\t -> fmap ((,) t) (accept t))) st changed broke changed

-- | A failure is reported at the place of the first token.
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens _ _ [] = parserReturn []
tokens describe advance wanted = ParsecT $ \(State input place user) moved broke _ failed ->
  let match _ [] rest =
        let place' = advance place wanted in (moved wanted $! State rest place' user) (newErrorUnknown place')
      match stop (t : later) rest = uncons rest >>= \next -> case next of
        Nothing -> stop (instead "")
        Just (found, more) -> if t == found then match broke later more else stop (instead (describe [found]))
      instead text = setErrorMessage (Expect (describe wanted)) (met text place)
   in match failed wanted input

met :: String -> SourcePos -> ParseError
met text = newErrorMessage (SysUnExpect text)

many :: ParsecT s u m a -> ParsecT s u m [a]
many p = parsecMap reverse (manyAccum (:) p)

skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany p = parsecMap (const ()) (manyAccum (\_ _ -> []) p)

manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
manyAccum add p = ParsecT $ \start moved broke stayed _ ->
  let again earlier x st _ = let sofar = add x earlier in earlier `seq` run p st (again sofar) broke stuck (moved sofar st)
   in run p start (again []) broke stuck (stayed [] start)
  where
    stuck =
      error "Text.ParserCombinators.Parsec.Prim.many: combinator 'many' is applied to a parser that accepts an empty string."

runPT, runParserT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runPT p user name input = run p (State input (initialPos name) user) good bad good bad
  where
    good x st _ = st `seq` return (Right x)
    bad e = return (Left e)
runParserT = runPT

runP, runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runP p user name input = runIdentity (runPT p user name input)
runParser = runP

parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse p = runP p ()

parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest p input = either (\e -> putStr "parse error at " >> print e) print (parse p "" input)

updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState f = ParsecT (\st _ _ stayed _ -> let st' = f st in stayed st' st' (unknownError st'))

inspect :: (State s u -> a) -> ParsecT s u m a
inspect f = ParsecT (\st _ _ stayed _ -> stayed (f st) st (unknownError st))

alter :: (State s u -> State s u) -> ParsecT s u m ()
alter f = parsecMap (const ()) (updateParserState f)

getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = inspect id

setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState = updateParserState . const

getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = inspect statePos

setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition place = alter (\st -> st {statePos = place})

getInput :: Monad m => ParsecT s u m s
getInput = inspect stateInput

setInput :: Monad m => s -> ParsecT s u m ()
setInput input = alter (\st -> st {stateInput = input})

getState :: Monad m => ParsecT s u m u
getState = inspect stateUser

putState, setState :: Monad m => u -> ParsecT s u m ()
putState = modifyState . const
setState = putState

modifyState, updateState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState f = alter (\st -> st {stateUser = f (stateUser st)})
updateState = modifyState

-- The paper's form of a parser, which returns how it ended.

data Consumed a = Consumed a | Empty !a

data Reply s u a = Ok a !(State s u) ParseError | Error ParseError

instance Functor Consumed where
  fmap f (Consumed x) = Consumed (f x)
  fmap f (Empty x) = Empty (f x)

instance Functor (Reply s u) where
  fmap f (Ok x st e) = Ok (f x) st e
  fmap _ (Error e) = Error e

runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParsecT p st = run p st (good Consumed) (bad Consumed) (good Empty) (bad Empty)
  where
    good how x st' e = return (how (return (Ok x st' e)))
    bad how e = return (how (return (Error e)))

mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
mkPT parser = ParsecT $ \st moved broke stayed failed -> parser st >>= \ending -> case ending of
  Consumed reply -> reply >>= resume moved broke
  Empty reply -> reply >>= resume stayed failed
  where
    resume good _ (Ok x st e) = good x st e
    resume _ bad (Error e) = bad e

unknownError :: State s u -> ParseError
unknownError st = newErrorUnknown (statePos st)

sysUnExpectError :: String -> SourcePos -> Reply s u a
sysUnExpectError text place = Error (met text place)

mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mergeErrorReply earlier (Ok x st e) = Ok x st (mergeError earlier e)
mergeErrorReply earlier (Error e) = Error (mergeError earlier e)

instance MonadTrans (ParsecT s u) where
  lift m = ParsecT (\st _ _ stayed _ -> m >>= \x -> stayed x st (unknownError st))

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO = lift . liftIO

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local f p = mkPT (local f . runParsecT p)

instance MonadState t m => MonadState t (ParsecT s u m) where
  get = lift get
  put = lift . put

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError = lift . throwError
  catchError p handler = mkPT (\st -> runParsecT p st `catchError` \e -> runParsecT (handler e) st)

instance MonadCont m => MonadCont (ParsecT s u m) where
  callCC f = mkPT $ \st -> callCC $ \exit ->
    runParsecT (f (\x -> mkPT (\st' -> exit (Empty (return (Ok x st' (unknownError st'))))))) st
