import Facade
import Stack (push)
pop = 1000
main = print (size (push 1 empty) + area (Shape 10) + perimeter box + head (sort [30, 20]) + pop)
