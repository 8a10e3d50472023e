This needs a blank line after it.
> main = print 1 -- wrong
