main = do
  print (Just (-1), [Left 1, Right "a"], (), ('a', "b", [LT]))
  putStrLn (showsPrec 11 (-5) "" ++ shows 1.5 "!" ++ showParen True (showString "x") "")
  print (read " ( 1 , [ True,False ] , \"a\\n\" ) " :: (Int, [Bool], String))
  print (reads "12 rest" :: [(Int, String)], reads "x" :: [(Int, String)])
  print (read "-1.5e2" :: Double, read "0x1F" :: Integer, read "Just (Left 'x')" :: Maybe (Either Char ()))
  print (lex " <= 3", lex "a1' b")
