-- with: STATE=Control.Monad.State.Lazy WRITER=Control.Monad.Writer.Lazy ALL=Control.Monad.RWS.Lazy
-- with: STATE=Control.Monad.State.Strict WRITER=Control.Monad.Writer.Strict ALL=Control.Monad.RWS.Strict
{-# LANGUAGE CPP #-}
{-# LANGUAGE FlexibleContexts #-}
import ALL
import Control.Applicative
import Control.Monad.Cont
import Control.Monad.Error (Error (..), ErrorT (..), mapErrorT)
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.List
import Control.Monad.Reader
import Control.Monad.Trans.Maybe (MaybeT (..))
import Probe
import STATE
import WRITER

-- One use of each class, to be run through every transformer.

states :: MonadState Int m => m String
states = modify (+ 1) >> modify' (* 2) >> state (\s -> (s, s + 3)) >>= \old -> put (old * 5) >> liftM2 (++) (gets show) (show <$> get)

readers :: MonadReader Int m => m String
readers = show <$> sequence [ask, local (+ 1) (local (* 2) (asks negate)), reader succ]

writers :: MonadWriter String m => m String
writers = do
  tell "a"
  heard <- listen (censor reverse (tell "bc" >> writer (1 :: Int, "d")))
  show . (,) heard <$> listens length (pass (tell "e" >> return ((), ('!' :))))

errors :: MonadError String m => m () -> m String
errors effect = (effect >> liftEither (Left "one")) `catchError` \e -> (throwError (e ++ "two") `catchError` return) <* effect

jumps :: MonadCont m => m () -> m String
jumps effect = callCC (\exit -> effect >> exit "out" >> effect >> return "through") <* effect

choices :: MonadPlus m => m () -> m String
choices effect = (effect >> mzero) `mplus` (effect >> return "b") <|> empty <|> return "c"

knots :: MonadFix m => m String
knots = take 3 <$> mfix (\text -> return ('k' : text))

failing :: MonadFail m => m String
failing = fail "failed"

actions :: MonadIO m => m String
actions = show <$> (liftA2 (,) (liftIO (putStr "1")) (liftIO (putStr "2") *> liftIO (putStr "3") <* liftIO (putStr "4")))

#define COMMON(run, use) probe (run (runExceptT (use) >>= return . either (++ "") id), run (runErrorT (use) >>= return . either (++ "") id), run (runMaybeT (use)), run (runIdentityT (use)))

written :: Functor m => WriterT String m a -> m (a, String)
written = runWriterT

whole :: RWST Int String Int m a -> m (a, Int, String)
whole m = runRWST m 3 4

main :: IO ()
main = do
  probe (runState states 1, runReader readers 1, readers 1, runWriter writers, writers :: (String, String), runIdentity (whole (mconcat <$> sequence [states, readers, writers])))
  COMMON(flip runState 1, states)
  COMMON(flip runReader 1, readers)
  COMMON(runWriter, writers)
  COMMON(flip runCont show, jumps (return ()))
  COMMON(runIdentity, knots)
  COMMON((++ []), choices (return ()))
  COMMON((<|> Nothing), failing)
  probe (runState (runReaderT states ()) 1, runState (written states) 1, runState (runListT states) 1, runState (runContT states return) 1)
  probe (runReader (runStateT readers ()) 1, runReader (written readers) 1, runReader (runListT readers) 1, runReader (runContT readers (\x -> asks ((,) x))) 1)
  probe (runWriter (runStateT writers ()), runWriter (runReaderT writers ()))
  probe (runExcept (runStateT (errors (modify succ)) 0), runExcept (written (errors (tell "w"))), runExcept (whole (errors (modify succ >> tell "w"))))
  probe (runState (runExceptT (errors (modify succ))) 0, runState (runErrorT (errors (modify succ))) 0, errors (return ()) :: Either String String)
  probe (runExcept (runReaderT (errors (return ())) ()), runExcept (runMaybeT (errors (return ()))), runExcept (runListT (errors (return ()))), runExcept (runIdentityT (errors (return ()))))
  probe (throwError () `catchError` \_ -> Just 1, noMsg :: String, strMsg "text" :: IOError, runErrorT (mapErrorT reverse (ErrorT [Left "a", Right 1])))
  (throwError (userError "io") `catchError` (return . show)) >>= putStrLn
  probe (runCont (runStateT (jumps (modify succ)) 0) id, runCont (written (jumps (tell "w"))) id, runCont (whole (jumps (modify succ >> tell "w"))) id)
  probe (runCont (runReaderT (jumps (return ())) ()) id, runCont (runListT (jumps (return ()))) id, runState (runContT (jumps (modify succ)) return) 0)
  probe (runStateT (choices (modify succ)) 0 ++ [], written (choices (tell "w")) ++ [], whole (choices (tell "w")) ++ [], runReaderT (choices (return ())) () ++ [], runState (runListT (choices (modify succ))) 0)
  probe (runState knots (), runIdentity (written knots), runIdentity (whole knots), runReader knots (), runIdentity (runListT knots))
  probe (runStateT failing () ++ [], written failing ++ [], whole failing ++ [], runReaderT failing () ++ [], runListT failing ++ [], runContT failing return ++ [])
  sequence [evalStateT actions (), fst <$> written actions, fst <$> evalRWST (actions <* tell "") () (), runReaderT actions (), runContT actions return, concat <$> runListT actions] >>= print

  probe (evalState states 1, execState states 1, runState (mapState (fmap succ) (withState succ states)) 1, execStateT (mapStateT reverse (withStateT succ (lift "ab" >> states))) 1)
  probe (execWriter (mapWriter (fmap reverse) writers), execWriterT (mapWriterT maybeToList' writers), runReader (mapReader reverse (withReader length readers)) "ab")
  probe (runReaderT (mapReaderT (take 1) (withReaderT succ readers)) 1, runExcept (mapExcept (fmap succ) (withExcept succ (throwError 1))) :: Either Int Int)
  probe (runExceptT (mapExceptT reverse (withExceptT succ (ExceptT [Left 1, Right 2]))), runListT (mapListT reverse (ListT [[1], [2]])), mapIdentityT reverse (IdentityT "ab"))
  probe (runCont (mapCont succ (withCont (. negate) (cont ($ 1)))) id, runContT (mapContT reverse (withContT (. succ) (lift "ab"))) pure)
  let all' = rws (\r s -> (r, s + 1, "w")) >> readers :: RWS Int String Int String
  probe (runRWS (mapRWS (\(x, s, w) -> (w, s, x)) all') 1 2, evalRWS all' 1 2, execRWS (withRWS (\r s -> (s, r)) all') 1 2, execRWST (mapRWST id (withRWST (,) all')) 1 2)

  -- What each variant leaves unevaluated.
  probe (evalState (error "step" >> return 1) ()) >> probe (evalState (put (error "state") >> modify id >> return 1) ())
  probe (evalState (modify' (error "strict") >> return 1) ()) >> probe (evalState (fmap (const 1) (error "fmap")) ())
  probe (fst (runWriter (error "step" >> tell "" >> return 1))) >> probe (fst (runWriter (tell (error "output" :: String) >> return 1)))
  probe (fst (runWriter (error "apply" *> (tell "" >> pure 1)))) >> probe (fst (evalRWS (error "step" >> tell "" >> return 1) () ()))
  probe (take 1 (execWriter (tell "a" >> error "later"))) >> probe (take 1 (snd (execRWS (tell "a" >> error "later") () ())))
  where
    maybeToList' = maybe [] pure
