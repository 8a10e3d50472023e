newtype T = T Int deriving Show via Int

main = return ()
