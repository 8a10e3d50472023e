text = "one \
       \two\
\ three\   \"
main = print (length text)
