data Box a = Box a
instance Show (Box a) where
  show (Box a) = show a -- wrong
main = print (Box 1)
