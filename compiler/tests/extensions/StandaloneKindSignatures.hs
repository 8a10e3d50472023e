type T :: *
data T = T

main = return ()
