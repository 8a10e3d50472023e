module Secret (Secret, make, Class) where
data Secret = Secret { reveal :: Int }
class Class a where method :: a
make = Secret 1
