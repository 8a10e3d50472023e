-- with: WRITER=Control.Monad.Trans.Writer.Lazy ALL=Control.Monad.Trans.RWS.Lazy
-- with: WRITER=Control.Monad.Trans.Writer.CPS ALL=Control.Monad.Trans.RWS.CPS PASSING=1
{-# LANGUAGE CPP #-}
import qualified ALL as R
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import qualified Control.Monad.Trans.Accum as A
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity (IdentityT (..))
import Control.Monad.Trans.List (ListT (..))
import Control.Monad.Trans.Maybe (MaybeT (..), exceptToMaybeT, mapMaybeT, maybeToExceptT)
import Control.Monad.Trans.Reader (ReaderT (..), ask, asks, local, runReader)
import Control.Monad.Trans.Select
import Control.Monad.Trans.State (runState)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy
import Control.Monad.Zip
import Data.Functor.Constant
import Data.Functor.Reverse
import Probe
import qualified WRITER as W

-- | What the instances for comparing, showing, reading and folding make of two values.
examine :: (Ord (f Int), Show (f Int), Read (f Int), Traversable f) => f Int -> f Int -> IO ()
examine a b = probe ([a, b], Just a, a == b, compare a b, read (show [a, b]) == [a, b], foldr (:) [] a, traverse (\x -> ([x], x + 1)) b)

main :: IO ()
main = do
  let talk = W.tell "a" >> W.listen (W.censor reverse (W.writer (1, "bc"))) >>= \x -> W.listens length (W.pass (return (x, ('!' :)))) :: W.WriterT String [] ((Int, String), Int)
  probe (W.runWriterT (talk <|> empty <|> lift [((0, ""), 0)]), W.execWriterT (W.mapWriterT reverse talk), W.runWriterT (fail "" >> talk))
  probe (W.runWriter (W.mapWriter (fmap reverse) (take 2 <$> mfix (\xs -> W.writer (1 : xs, "ab")))), W.execWriter (W.tell "a" *> W.tell "b" <* W.tell "c"))
  probe (evalCont (W.runWriterT (W.tell "a" >> W.liftCallCC callCC (\exit -> W.tell "b" >> exit 1))))
  probe (runExcept (W.runWriterT (W.tell "a" >> W.liftCatch catchE (W.tell "b" >> lift (throwE 1)) return)))
  let work = do
        R.tell "a" >> R.modify (+ 1)
        old <- R.state (\s -> (s, s * 2))
        heard <- R.listen (R.censor reverse (R.local succ (R.ask >>= R.put >> R.writer (old, "bc"))))
        (,,,,) heard <$> R.listens length (R.pass (return ((), ('!' :)))) <*> R.get <*> R.gets negate <*> liftA2 (+) (R.asks succ) (R.reader pred)
      small = R.rws (\r s -> (r, s + 1, "w")) :: R.RWS Int String Int Int
  probe (R.runRWST (work <|> empty <|> work) 1 2 ++ R.runRWST (fail "" >> work) 1 2)
  probe (R.runRWS (R.mapRWS (\(x, s, w) -> (s, x, w)) small) 1 5, R.evalRWS small 1 2, R.execRWS (R.withRWS (flip (,)) small) 1 2)
  probe (R.evalRWST (R.mapRWST id small) 1 2, R.execRWST (R.withRWST (,) small) 1 2, R.runRWS (take 2 <$> mfix (\xs -> (: xs) <$> small)) 1 2)
  forM_ [R.liftCallCC, R.liftCallCC'] $ \lifted -> probe (evalCont (R.runRWST (R.tell "a" >> lifted callCC (\exit -> R.tell "b" >> R.put 9 >> exit 1 >>= \() -> return 2)) () 0))
  probe (runExcept (R.runRWST (R.tell "a" >> R.liftCatch catchE (R.tell "b" >> R.put 9 >> lift (throwE 1)) return) () 0))
  W.runWriterT (liftIO (print 1) >> W.tell "w") >>= print >> R.runRWST (liftIO (print 2) >> R.tell "w") () () >>= print
  probe (fst (W.runWriter (W.tell (error "output" :: String) >> return 1))) >> probe (fst (R.evalRWS (R.tell (error "output" :: String) >> return 1) () ()))
#ifdef PASSING
  probe (W.runWriterT (W.tell "a" >> W.writerT [(1, "b")]), R.runRWST (R.tell "a" >> R.rwsT (\r s -> [(r, s, "b")])) 1 2)
#else
  probe (evalCont (reset (liftM2 (+) (return 1) (shift (\k -> return (k (k 10)))))), evalContT (resetT (shiftT (\k -> lift (k 1 ++ k 2)))))
  probe (runReader (runContT (liftLocal ask local succ (lift ask)) (\x -> asks ((,) x))) 1)
  let gathering = A.add "a" >> A.look >>= \seen -> A.accum (\past -> ((), reverse past)) >> A.looks ((,) seen)
  probe (A.runAccum gathering "x", A.evalAccum gathering "x", A.execAccum (A.mapAccum (fmap reverse) gathering) "x", runState (A.accumToStateT gathering) "x")
  probe (A.evalAccumT (A.readerToAccumT ask <|> empty <|> fail "") "x" ++ A.execAccumT (A.mapAccumT reverse (lift "12" >> A.writerToAccumT (Lazy.tell "w"))) "x")
  forM_ [A.liftCallCC, A.liftCallCC'] $ \lifted -> probe (evalCont (A.runAccumT (A.add "a" >> lifted callCC (\exit -> A.add "b" >> exit 1 >>= \() -> return 2)) "x"))
  probe (runExcept (A.runAccumT (A.liftCatch catchE (A.add "b" >> lift (throwE 1)) return) "x"))
  probe (Lazy.runWriter (A.runAccumT (A.liftListen Lazy.listen (A.liftPass Lazy.pass (lift (Lazy.tell "ab") >> return (1, reverse)))) "x"))
  let bool = select (\good -> good True)
  probe (runSelect (replicateM 3 bool) (== [False, True, False]), runSelect (mapSelect not bool) id, evalCont (selectToContT bool), evalCont (selectToCont bool))
  probe (runSelectT (mapSelectT reverse (lift "ab" <|> SelectT (\judge -> judge 'c'))) pure)
  probe (runErrors (failure "a" *> eitherToErrors (Right 1) <* failure "b"), unLift (mapLift reverse (Other "ab" <|> empty)), elimLift show show (Pure 1 <|> Other [2]))
  probe (forwards (traverse (\x -> Backwards ([x], x)) "abc"), getReverse (Reverse "ab" >>= \c -> pure c <|> pure '-'), getConstant (Constant "a" <*> Constant "b"))
  probe (maybeToExceptT 'e' (mapMaybeT reverse (MaybeT [Nothing, Just 1])), exceptToMaybeT (ExceptT [Left 1, Right 2]), except (Left 1) :: Except Int Int)
  probe (join mzip (MaybeT [Just 1, Nothing]), join mzip (ExceptT [Left 1, Right 2]), join mzip (ListT [[1, 2]]), join mzip (IdentityT "ab"))
  probe (runReaderT (join mzip (ReaderT show)) 12, join mzip (Lazy.WriterT [(1, "a"), (2, "b")]))
  examine (MaybeT [Just 1, Nothing]) (MaybeT [Just (-1)]) >> examine (ExceptT [Left 'a', Right 1]) (ExceptT [Right 2])
  examine (Lazy.WriterT (Just (1, "a"))) (Lazy.WriterT (Just (1, "b"))) >> examine (IdentityT [1, 2]) (IdentityT [3]) >> examine (ListT [[1], [2]]) (ListT [[]])
  examine (Backwards [1, 2]) (Backwards [1]) >> examine (Reverse [1, 2]) (Reverse [3, 4]) >> examine (Other [1]) (Pure 2) >> examine (Constant 'a') (Constant 'b')
#endif
