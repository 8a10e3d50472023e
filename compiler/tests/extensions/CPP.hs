#define ONE 1
x = ONE

main = return ()
