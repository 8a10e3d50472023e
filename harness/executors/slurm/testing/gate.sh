#!/bin/sh
# A benchmark that logs each call. The first returns at once, and the others wait for a file named `open`.
echo "$SLURM_JOB_ID" >>calls
while [ "$(wc -l <calls)" -gt 1 ] && [ ! -e open ]; do sleep 0.1; done
