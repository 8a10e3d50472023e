Only the marked lines are program.

> main = print (double 21)

A definition can go on after commentary:

> double n = n + m

like this.

>   where m = n
