import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import Control.Monad.Trans.State
import qualified Control.Monad.Trans.State.Strict as Strict
import Control.Monad.Trans.Writer
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter
import Probe

item :: StateT String [] Char
item = StateT (\text -> [(c, rest) | c : rest <- [text]])

stacked :: ReaderT Int (ExceptT String (StateT Int IO)) ()
stacked = do
  limit <- ask
  total <- lift (lift (modify' (+ 2) >> get))
  liftIO (print total)
  when (total > limit) (lift (throwE "over"))
  local pred stacked

main :: IO ()
main = do
  probe (take 3 (evalState (mapM (\x -> state (\s -> (s + x, s + x))) [1 ..]) 0), take 3 (execWriter (forever (tell "a"))))
  probe (evalState (error "lazy" >> return 1) (), Strict.evalState (error "strict" >> return 1) ())
  probe (fst (runWriter (error "lazy" >> tell "")), fst (StrictWriter.runWriter (error "strict" >> StrictWriter.tell "")))
  probe (runStateT (many (mfilter (/= 'c') item)) "abc", runState (withState succ (gets show)) 1, runReader (asks (+ 1)) 1)
  probe (runWriter (censor reverse (listen (tell "ab")) <* pass (return ((), ('!' :)))))
  runStateT (runExceptT (runReaderT stacked 6)) 0 >>= print
  runMaybeT (lift (print 1) >> empty <|> return 2) >>= print
  probe (runExcept (throwE "a" <|> throwE "b" :: Except String ()), runExcept (throwE 1 `catchE` return :: Except () Int))
