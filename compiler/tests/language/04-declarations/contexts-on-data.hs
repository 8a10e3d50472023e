{-# LANGUAGE Haskell2010 #-}
-- The context is all that makes these literals Doubles.
data RealFloat a => Point a = Point a a | Origin deriving Show
across (Point x _) = x
origin :: Point a
origin = Origin
main = print (across (Point 1 2), [Point 3 4, origin])
