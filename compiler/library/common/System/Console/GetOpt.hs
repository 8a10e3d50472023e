-- | Command-line options, read as GNU's getopt reads them.
module System.Console.GetOpt (ArgOrder (..), OptDescr (..), ArgDescr (..), getOpt, getOpt', usageInfo) where

import Data.List (intercalate, isPrefixOf)

data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)

-- | The short names, the long names, the argument and the help text.
data OptDescr a = Option [Char] [String] (ArgDescr a) String

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String

instance Functor ArgOrder where
  fmap _ RequireOrder = RequireOrder
  fmap _ Permute = Permute
  fmap f (ReturnInOrder make) = ReturnInOrder (f . make)

instance Functor OptDescr where
  fmap f (Option shorts longs argument help) = Option shorts longs (fmap f argument) help

instance Functor ArgDescr where
  fmap f (NoArg x) = NoArg (f x)
  fmap f (ReqArg make name) = ReqArg (f . make) name
  fmap f (OptArg make name) = OptArg (f . make) name

usageInfo :: String -> [OptDescr a] -> String
usageInfo heading options = unlines (heading : map layOut rows)
  where
    rows = concatMap rowsOf options
    layOut (short, long, help) = concatMap ("  " ++) [pad shortWidth short, pad longWidth long, help]
    shortWidth = maximum [length short | (short, _, _) <- rows]
    longWidth = maximum [length long | (_, long, _) <- rows]
    pad width text = take width (text ++ repeat ' ')
    rowsOf (Option shorts longs argument help) = zip3
      (intercalate ", " [['-', c] ++ suffix " " "" argument | c <- shorts] : repeat "")
      (intercalate ", " ["--" ++ name ++ suffix "=" "=" argument | name <- longs] : repeat "")
      (if null help then [""] else lines help)
    suffix _ _ (NoArg _) = ""
    suffix required _ (ReqArg _ name) = required ++ name
    suffix _ optional (OptArg _ name) = "[" ++ optional ++ name ++ "]"

data Item a = Flag a | Operand String | Unknown String | Mistake String

-- | Gives the options, the other arguments and the complaints.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options args = (flags, operands, mistakes ++ ["unrecognized option `" ++ text ++ "'\n" | text <- unknown])
  where
    (flags, operands, unknown, mistakes) = getOpt' order options args

-- | Gives unknown options apart, before the complaints.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options args =
  ([x | Flag x <- items], [x | Operand x <- items], [x | Unknown x <- items], [x | Mistake x <- items])
  where
    items = scan args
    scan [] = []
    scan ("--" : rest) = map operand rest
    scan (('-' : '-' : text) : rest) = long (break (== '=') text) rest
    scan (('-' : c : attached) : rest) = short c attached rest
    scan (text : rest) = operand text : case order of { RequireOrder -> map Operand rest; _ -> scan rest }
    operand text = case order of { ReturnInOrder make -> Flag (make text); _ -> Operand text }

    -- A long name may be cut short while only one option starts so.
    long (name, attached) rest = case (matching, attached) of
      ([], _) -> Unknown (written ++ attached) : scan rest
      ([Option _ _ argument _], []) -> detached written argument rest
      ([Option _ _ (NoArg _) _], _) -> Mistake ("option `" ++ written ++ "' doesn't allow an argument\n") : scan rest
      ([Option _ _ argument _], _ : value) -> given argument value : scan rest
      _ -> ambiguous written matching : scan rest
      where
        written = "--" ++ name
        named test = [option | option@(Option _ longs _ _) <- options, any test longs]
        matching = case named (name ==) of { [] -> named (name `isPrefixOf`); exact -> exact }

    short c attached rest = case [option | option@(Option shorts _ _ _) <- options, other <- shorts, other == c] of
      [] -> Unknown ['-', c] : cluster
      [Option _ _ (NoArg x) _] -> Flag x : cluster
      [Option _ _ argument _] | null attached -> detached ['-', c] argument rest
      [Option _ _ argument _] -> given argument attached : scan rest
      matching -> ambiguous ['-', c] matching : scan rest
      where
        cluster = scan (['-' : attached | not (null attached)] ++ rest)

    detached _ (NoArg x) rest = Flag x : scan rest
    detached _ (OptArg make _) rest = Flag (make Nothing) : scan rest
    detached _ (ReqArg make _) (value : rest) = Flag (make value) : scan rest
    detached written (ReqArg _ name) [] = [Mistake ("option `" ++ written ++ "' requires an argument " ++ name ++ "\n")]
    given (NoArg x) _ = Flag x
    given (ReqArg make _) value = Flag (make value)
    given (OptArg make _) value = Flag (make (Just value))
    ambiguous written = Mistake . usageInfo ("option `" ++ written ++ "' is ambiguous; could be one of:")
