main = print later
{- the nested {- comment -} does not close this one -- wrong
later = 1
