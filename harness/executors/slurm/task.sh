#!/bin/sh
# sbatch takes a script, not a program. The command comes as arguments, so no path is ever read by a shell.
exec "$@"
