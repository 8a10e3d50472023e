import Data.Proxy
x :: Proxy 'True
x = Proxy

main = return ()
