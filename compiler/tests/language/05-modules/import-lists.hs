import Stack (Size (size), Stack, empty, push, (+++),)
import Stack (Colour (..), Entry (..))
import Shapes.Box ()
pop = 1000
area = 2000
hidden = 3000
stack :: Stack Char
stack = push 'a' (push 'b' empty)
main = print (size stack + (10 +++ 4 +++ 3) + fromEnum Red + key (Entry 20 0) + pop + area + hidden)
