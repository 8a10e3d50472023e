{-# LANGUAGE FlexibleContexts #-}
import qualified Control.Applicative as A
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State (get, put, runState)
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Probe
import Text.Parsec
import qualified Text.Parsec.ByteString as Bytes
import qualified Text.Parsec.ByteString.Lazy as LazyBytes
import Text.Parsec.Error
import Text.Parsec.Expr
import Text.Parsec.Perm
import Text.Parsec.Pos
import qualified Text.Parsec.Text as Text
import qualified Text.Parsec.Text.Lazy as LazyText
import qualified Text.ParserCombinators.Parsec as Old
import qualified Text.ParserCombinators.Parsec.Error as Old
import qualified Text.ParserCombinators.Parsec.Expr as Old

type P = Parsec String Int

-- | A parser made of the combinators that these numbers choose.
parser :: Int -> [Int] -> P String
parser depth (r : rs)
  | depth == 0 = leaves !! (r `mod` length leaves)
  | otherwise = choices !! (r `mod` length choices)
  where
    leaves = [string "a", string "ab", string "aab"] ++ map (fmap pure) [char 'a', char 'b', char ',', letter, anyChar, oneOf "a,", noneOf "a"]
    (p, q) = (parser (depth - 1) rs, parser (depth - 1) (drop 20 rs))
    (item, mark) = (parser 0 (drop 40 rs), parser 0 (drop 41 rs))
    bracket = mark >> return (\a b -> "(" ++ a ++ b ++ ")")
    choices =
      [ p <|> q, try p <|> q, p <> q, choice [p, parserZero, q], between p q item, option "-" p, p <* optional q, p <* eof, spaces *> p
      , lookAhead p <> q, p <* notFollowedBy q, p <* skipMany item, skipMany1 item >> p, p <?> "this", label p "", labels p ["x", "y", "z"], labels p []
      , p <|> fail "said", p >> unexpected "that", p <|> string "", try (p >> parserFail "no") <|> q, modifyState succ >> p, pure <$> anyToken <* p
      , chainl item bracket "-", chainr item bracket "-", chainl1 p bracket, chainr1 p bracket, show <$> optionMaybe p ]
        ++ map (fmap show)
          [ many p, many1 item, A.many item, count 2 p, sepBy p mark, sepBy1 p mark, endBy p mark, endBy1 p mark, sepEndBy p mark
          , sepEndBy1 p mark, manyTill item p, manyAccum (\x -> (++ [x])) item ]

on :: Show a => P a -> [String] -> IO ()
on p = mapM_ (probe . runParser ((,,,) <$> p <*> getPosition <*> getState <*> getInput) 0 "file")

operator :: Char -> P (String -> String -> String)
operator c = (\a b -> "(" ++ a ++ [c] ++ b ++ ")") <$ char c

phrase :: Stream s Identity Char => Parsec s () ([String], s)
phrase = (,) <$> sepBy (many1 letter) (string ", ") <*> getInput

main :: IO ()
main = do
  forM_ ["ab, \233c!rest", "ab,c"] $ \text -> do
    probe (parse (phrase :: Text.GenParser () ([String], Text.Text)) "" (Text.pack text), parse (fst <$> phrase :: LazyText.Parser [String]) "" (LazyText.pack text))
    probe (parse (phrase :: Bytes.GenParser Char () ([String], Bytes.ByteString)) "" (Bytes.pack text), parse (fst <$> phrase :: LazyBytes.Parser [String]) "" (LazyBytes.pack text))
  forM_ [1 .. 400] $ \seed -> parser (1 + seed `mod` 3) (drop 3 (randoms seed)) `on` ["", "a", "aab", "ab,ab", " ba,a\nb", "abab"]
  forM_ [space, newline, crlf, endOfLine, tab, upper, lower, alphaNum, digit, hexDigit, octDigit, satisfy (> 'z')] (`on` ["", "\r\n", "\n", "\r", "\t", "A", "g", "8", "\955"])
  let table =
        [ [Prefix (('-' :) <$ char '-'), Postfix ((++ "!") <$ char '!')], [Infix (operator '^') AssocRight, Infix (operator '&') AssocRight]
        , [Infix (operator '+') AssocLeft, Infix (operator ':') AssocRight, Infix (operator '=') AssocNone] ]
  (buildExpressionParser table (many1 digit) <* eof)
    `on` (["", "-1!", "--1", "1!!", "1+", "1 "] ++ ['1' : concatMap (: "2") signs | n <- [1 .. 3], signs <- replicateM n "^+:="])
  Old.buildExpressionParser [[Old.Prefix (('-' :) <$ char '-'), Old.Postfix (id <$ char '!')], [Old.Infix (operator '+') Old.AssocLeft]] (Old.try (many1 digit) <|> Old.pzero)
    `on` ["-1+2!+3", "1+x"]
  permute ((,,) <$$> char 'a' <|?> ('-', char 'b') <||> many1 digit) `on` ["", "a1", "1ba", "ba", "aa", "bx"]
  permute ((,) <$?> ('-', char 'a') <|?> ('-', char 'b')) `on` ["", "ba", "c"]

  let place = newPos "f" 2 3
      failure = addErrorMessage (Expect "b") (setErrorMessage (Expect "a") (newErrorMessage (Message "m") place))
  probe [incSourceLine place 1, incSourceColumn place 1, setSourceName place "", setSourceLine place 7, setSourceColumn place 7, initialPos "g"]
  probe (sourceName place, sourceLine place, sourceColumn place, updatePosChar place '\t', updatePosString place "a\n\tb", compare place (initialPos "f"))
  probe (failure, errorPos failure, map messageString (errorMessages failure), errorIsUnknown failure, failure == setErrorPos (initialPos "") failure)
  probe (mergeError (newErrorUnknown place) failure, showErrorMessages "o" "u" "e" "x" "end" [SysUnExpect "", Expect "a", Expect "b", Expect "c"])
  probe (Old.messageCompare (UnExpect "") (Expect ""), Old.messageEq (Expect "a") (Expect "b"))
  (putState 4 >> updateState (* 2) >> setInput "zz" >> setPosition place >> anyChar <* (getParserState >>= setParserState)) `on` ["a"]
  (setState 1 >> fmap stateUser (updateParserState (\st -> st {stateInput = tail (stateInput st)})) <* digit) `on` ["a1", "ab"]
  many (tokenPrimEx show (\at _ _ -> incSourceLine at 1) (Just (\_ c _ n -> n + fromEnum c)) Just) `on` ["ab"]
  parserBind (parsecMap succ (parserReturn 1)) (\n -> parserPlus parserZero (count n (tokens reverse const "ab"))) `on` ["abab", "aba"]
  let number = token show (\n -> newPos "" n 1) (\n -> if n < 5 then Just n else Nothing) :: Parsec [Int] () Int
  mapM_ (probe . parse (many number <* eof) "") [[1, 2], [1, 3, 7]]
  probe (runP (tokenPrim show const' Just) () "" [True], runIdentity (runPT digit () "" "1"), Old.runParser digit () "" "x", runIdentity (uncons "ab"))
  writeFile "input.txt" "ab"
  Old.parseFromFile anyChar "input.txt" >>= print >> Text.parseFromFile eof "input.txt" >>= print
  parseTest digit "1" >> parseTest digit "x"
  let start = State "ab" place 0
      shown (Ok x st e) = show (x, statePos st, e)
      shown (Error e) = show e
  forM_ [char 'a', char 'b', return 'c', mkPT (\st -> return (Empty (return (mergeErrorReply (unknownError st) (sysUnExpectError "q" place)))))] $ \p ->
    putStrLn $ case runIdentity (runParsecT (p :: P Char) start) of
      Consumed reply -> "consumed " ++ shown (runIdentity reply)
      Empty reply -> "empty " ++ shown (runIdentity reply)
  runParserT (many (anyChar >>= liftIO . print) >> lift (print 1)) () "" "ab" >>= print
  probe (runState (runParserT (try (put 1 >> char 'x') <|> (get >>= put . succ >> anyChar)) () "" "a") 0)
  probe (runReader (runParserT (liftM2 (,) (local succ (anyChar >> ask)) ask) () "" "a") 1)
  probe (runExcept (runParserT ((anyChar >> throwError "thrown") `catchError` \e -> (e ++) <$> getInput) () "" "ab"))
  probe (runCont (runParserT (callCC (\exit -> anyChar >> exit 'x' >> anyChar) >> getInput) () "" "abc") id)
  (parserTrace "trace" >> parserTraced "traced" digit) `on` ["1", "x", ""]
  where
    const' at _ _ = at
