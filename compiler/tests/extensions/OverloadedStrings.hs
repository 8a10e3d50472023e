import Data.String
newtype Name = Name String
instance IsString Name where fromString = Name
x :: Name
x = "a"

main = return ()
