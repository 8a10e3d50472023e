{- Braces and prefix operators, in a .hs file: the steps from 7 down to 1. -}
{
half n = case (<=) n 1 of { True -> Pair 0 n; False -> more (half ((-) n 2)); };
more (Pair q r) = Pair ((+) q 1) r;

next n = case half n of { Pair q r -> if (==) r 0 then q else (+) ((+) n n) ((+) n 1) };

count acc 1 = acc;
count acc n = let { m = next n; } in count ((+) acc 1) m;

main = count 0 7;
};
