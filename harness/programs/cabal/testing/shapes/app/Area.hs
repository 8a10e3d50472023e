import Internal (name)
import Shapes
import System.Environment (getProgName)

main :: IO ()
main = do
#if MIN_VERSION_shapes(1,2,0) && !MIN_VERSION_shapes(1,3,0)
  print ((name,) (area (Just 2)))
#endif
  getProgName >>= putStrLn
  about >>= print
