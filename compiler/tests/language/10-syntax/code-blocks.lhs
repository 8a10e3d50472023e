\documentclass{article}
\begin{document}
\begin{code}
main = print (triple 14)
\end{code}
Commentary may hold anything: {- " '
\begin{code}
triple n = 3 * n
\end{code}
\end{document}
