third (_, _, c) = c
wide (a, b, c, d, e, f, g, h, i, j, k, l) = a - b + c - d + e - f + g - h + i - j + k * l
unit () = 1
main = print (third ((,,) 1 2 3) + wide (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12) + uncurry (+) ((,) 4 5) + unit ())
