newtype Max = Max Int
instance Semigroup Max where Max a <> Max b = Max (max a b)
instance Monoid Max where mempty = Max 0
main = print (case mconcat [(Max 3, "a"), mempty, (Max 9, "bc")] of (Max n, s) -> n + 10 * length s + 100 * maybe 0 length (Just "x" <> Nothing <> Just "yz"))
