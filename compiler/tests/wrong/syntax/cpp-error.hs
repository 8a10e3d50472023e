{-# LANGUAGE CPP #-}
#ifndef SIZE
#error SIZE must be given -- wrong
#endif
main = print SIZE
