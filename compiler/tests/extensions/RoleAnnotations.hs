type role T nominal
data T a = T

main = return ()
