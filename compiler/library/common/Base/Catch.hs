{-# LANGUAGE NoImplicitPrelude #-}

-- | Catching exceptions, and what becomes of one that nothing catches.
module Base.Catch (catch, onException, evaluate, runReporting) where

import Base.Classes
import Base.Effects
import Base.Exception
import Base.Failure
import Base.Function
import Base.IOError
import Base.List
import Base.Monad
import Base.Show
import Base.Types

foreign import prim "catch" primCatch :: a -> (Failure -> a) -> (Int -> a) -> a
foreign import prim "raiseFault" raiseFault :: Int -> a
foreign import prim "dropText" dropText :: IO ()

failureException :: Failure -> SomeException
failureException failure = case failure of
  Errored text -> toException (ErrorCall text)
  Unmatched text -> toException (PatternMatchFail text)
  MethodMissing text -> toException (NoMethodError text)
  FieldMissing text -> toException (RecConError text)
  FieldAbsent text -> toException (RecSelError text)
  DividedByZero -> toException DivideByZero
  Overflowed -> toException Overflow
  DenominatorZero -> toException RatioZeroDenominator
  UserFailed text -> toException (userError text)
  Thrown some -> unsafeCoerce some

-- | The numbers are those of `faults` in machines/reduceron/isa/large/primitives.ts.
faultException :: Int -> SomeException
faultException 0 = toException NonTermination
faultException 1 = toException StackOverflow
faultException _ = toException HeapOverflow

-- | Hands the handler the exception, and an action that raises it again just as it came.
intercept :: IO a -> (SomeException -> IO a -> IO a) -> IO a
intercept (IO m) handler = IO $ \w ->
  let recover some again = case dropText >> handler some (IO (\_ -> inOrder again)) of IO n -> n w
   in primCatch (m w) (\e -> recover (failureException e) (raise e)) (\n -> recover (faultException n) (raiseFault n))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = intercept action (\some again -> maybe again handler (fromException some))

onException :: IO a -> IO b -> IO a
onException action cleanUp = intercept action (\_ again -> cleanUp >> again)

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = first `catch` \(IOError {}) -> second

instance MonadPlus IO

-- | Of two `seq`s either may raise first, but two of these are in order. A harmless effect after each keeps them so.
evaluate :: a -> IO a
evaluate x = IO (\w -> x `seq` case primNoChange w of Result later _ -> Result later x)

foreign import prim "argumentCount" primNoChange :: World -> Result World Int

-- | Runs an action to its exit status. An uncaught exception goes to `report`, which may raise another. A fault of
-- the machine is passed on to it, so that it can say what ran out.
runReporting :: (String -> IO ()) -> IO Int -> Int
runReporting report action = primCatch (unsafePerformIO action) failed faulted
  where
    complain text = runReporting report (dropText >> report text >> return 1)
    faulted n = if n == 0 then complain "<<loop>>" else raiseFault n

    -- Going through `failureException` would put all its instances into every program.
    failed failure = case failure of
      Errored text -> complain text
      Unmatched text -> complain text
      MethodMissing text -> complain text
      FieldMissing text -> complain text
      FieldAbsent text -> complain text
      DividedByZero -> complain (show DivideByZero)
      Overflowed -> complain (show Overflow)
      DenominatorZero -> complain (show RatioZeroDenominator)
      UserFailed text -> complain ("user error (" ++ text ++ ")")
      Thrown some -> runReporting report (return (thrown (unsafeCoerce some)))

    thrown some = case (fromException some, fromException some) of
      (Just ExitSuccess, _) -> 0
      (Just (ExitFailure status), _) -> status
      (_, Just StackOverflow) -> raiseFault 1
      (_, Just HeapOverflow) -> raiseFault 2
      _ -> complain (show some)
