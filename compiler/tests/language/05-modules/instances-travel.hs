import Orphans ()
import Stack (isEmpty)
main = print (fromEnum (isEmpty False) + 2 * fromEnum (isEmpty True))
