-- | Lays out the documents of Text.PrettyPrint. At each choice it tries the horizontal form, with all that follows, as
-- far as the end of the line, and keeps that form if the line fits.
module Base.Layout (Doc (..), Body (..), TextDetails (..), Mode (..), fullRender) where

-- | A document that is not empty has the indentation of its first line.
data Doc = Empty | Doc Int Body

-- | Indentation within a body counts from where its first text starts.
data Body
  = Text TextDetails Int
  | -- | With a space between, or not.
    Beside Bool Body Doc
  | -- | Whether the lower may start on the last line of the upper, if that ends short of it.
    Above Bool Body Doc
  | -- | With a space or not; the first item; the others side by side; and the others one above another.
    Grouped Bool Body Doc Doc
  | -- | As many items on each line as fit, with a space or not.
    Filled Bool Body [Doc]

data TextDetails = Chr Char | Str String | PStr String deriving (Eq, Show)

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode deriving (Eq, Show)

-- | `Stuck` is a line break in what had to be one line.
data Output = Piece TextDetails Int Output | Break Int Output | Stuck | Done

data Place = Place {line :: !Int, margin :: !Int, column :: !Int}

type Next = Place -> Output

-- | Whether to take a horizontal form, given where it starts. There is none inside what must be one line.
type Chooser = Maybe (Place -> Output -> Bool)

layBody :: Chooser -> Body -> Next -> Next
layBody chooser body next start = case body of
  Text details width -> piece details width next start
  Beside gap first rest -> layBody chooser first (beside chooser gap rest next) start
  Above overlap first rest -> layBody chooser first (below chooser overlap (column start) rest next) start
  Grouped gap first across down ->
    item first (beside Nothing gap across next) (below chooser True (column start) down next) start
  Filled gap first others -> fill gap others chooser first start
  where
    -- What follows an item of several lines always goes below it.
    itemUnder own first horizontal vertical from = layBody own first (choose from horizontal vertical) from
    item = itemUnder chooser
    choose from horizontal vertical place = case chooser of
      Nothing -> horizontal place
      Just accepts
        | line place == line from, attempt <- horizontal place, accepts place attempt -> attempt
        | otherwise -> vertical place

    fill gap later own first = case later of
      [] -> layBody own first next
      Empty : others -> fill gap others own first
      Doc indent second : others ->
        itemUnder own first (spaced gap (fill gap others Nothing second)) $
          moveTo chooser True (column start + indent) (fill gap others chooser second)

piece :: TextDetails -> Int -> Next -> Next
piece details width next place = Piece details width (next place {column = column place + width})

spaced :: Bool -> Next -> Next
spaced gap = if gap then piece (Chr ' ') 1 else id

beside :: Chooser -> Bool -> Doc -> Next -> Next
beside _ _ Empty next = next
beside chooser gap (Doc _ body) next = spaced gap (layBody chooser body next)

below :: Chooser -> Bool -> Int -> Doc -> Next -> Next
below _ _ _ Empty next = next
below chooser overlap origin (Doc indent body) next =
  moveTo chooser overlap (origin + indent) (layBody chooser body next)

moveTo :: Chooser -> Bool -> Int -> Next -> Next
moveTo chooser overlap target next place
  | overlap && distance > 0 = piece (Str (replicate distance ' ')) distance next place
  | otherwise = maybe Stuck (\_ -> Break target (next (Place (line place + 1) target target))) chooser
  where
    distance = target - column place

fits :: Int -> Output -> Bool
fits room output = room >= 0 && case output of
  Piece _ width rest -> fits (room - width) rest
  Stuck -> False
  _ -> True

-- | Takes the length of a line, and how many times longer that is than the text which one line may hold.
fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender _ _ _ _ end Empty = end
fullRender mode width ribbons write end (Doc indent body) =
  startLine 0 indent (layBody (Just accepts) body (const Done) (Place 0 indent indent))
  where
    ribbon = round (fromIntegral width / ribbons)
    accepts place = case mode of
      PageMode -> fits (min width (margin place + ribbon) - column place)
      ZigZagMode -> fits (margin place + ribbon - column place)
      LeftMode -> fits maxBound
      OneLineMode -> const False

    -- Zigzag mode moves the text back on to the page when it drifts off either side, and marks the move.
    spare = width - ribbon
    stride = spare `quot` 2
    startLine moved by rest
      | mode == ZigZagMode && at >= spare = mark '/' (indented (at - stride) (written (moved - stride) rest))
      | mode == ZigZagMode && at < 0 = mark '\\' (indented (at + stride) (written (moved + stride) rest))
      | otherwise = indented at (written moved rest)
      where
        at = by + moved
    mark c = write (Chr '\n') . write (Str (replicate stride c)) . write (Chr '\n')
    indented by = if mode == PageMode || mode == ZigZagMode then write (Str (replicate by ' ')) else id

    written moved (Piece details _ rest) = write details (written moved rest)
    written moved (Break by rest) = write (Chr (if mode == OneLineMode then ' ' else '\n')) (startLine moved by rest)
    written _ _ = end
