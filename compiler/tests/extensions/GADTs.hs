data T a where T :: T Int

main = return ()
