#!/bin/sh
# Stands in for any Slurm command. It logs the call, and prints the file named after the command and its first argument.
name=${0##*/}
echo "$name $*" >>"$STAND_IN_FOLDER/calls"
case $name in
  sbatch | scancel) ;;
  *) command -p cat "$STAND_IN_FOLDER/$name $1" ;;
esac
