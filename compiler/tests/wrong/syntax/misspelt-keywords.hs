dta Shape = Dot | Box Int -- wrong
Class Size a where size :: a -> Int -- wrong
instnace Show Bit where show _ = "bit" -- wrong
data Bit = Bit
main = print (size [Dot, Box 1 :: Shape], Bit)
