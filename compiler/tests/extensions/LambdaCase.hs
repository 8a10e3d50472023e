f = \case x -> x

main = return ()
