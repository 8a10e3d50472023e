main = do
  print (words " two\twords\n", unwords ["a", "b"], lines "a\n\nb", unlines ["a", ""])
  print (span (< 3) [1 .. 5], break (== ' ') "a b", lookup 2 (zip [1 ..] "abc"))
  print (zip3 [1, 2] "ab" [True, False], unzip [(1, 'a'), (2, 'b')])
  print (take 2 (fst (span even (2 : 4 : undefined))), head (lines ('a' : '\n' : undefined)))
