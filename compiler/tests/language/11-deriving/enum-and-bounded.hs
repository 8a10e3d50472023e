data Day = Mon | Tue | Wed | Thu | Fri deriving (Eq, Ord, Enum, Bounded)
data Both = Both Bool Day deriving (Eq, Bounded)
code = foldl (\n d -> 5 * n + fromEnum d) 0
main = print (code [Wed ..] + code [Fri, Wed ..] + code [Mon, Wed .. Thu] + code [succ Mon, pred Fri, toEnum 2] + length [minBound .. maxBound :: Day] + fromEnum (maxBound == Both True Fri))
