#!/bin/sh
# Stands in for Yosys, nextpnr or a packer, according to the name by which it is called.
name=${0##*/}
if [ "$1" = --version ]; then
  echo "$name ${TOOL_VERSION:-1.0}"
  exit
fi
echo "$name $*" >>"$TOOL_LOG"
if [ "$name" = "$TOOL_THAT_FAILS" ]; then
  echo "ERROR: out of room" >&2
  exit 1
fi
case $name in
  yosys)
    cells='{ "cells": { "a": { "type": "LUT4", "connections": {}, "port_directions": {} } } }'
    echo "{ \"modules\": { \"reduceron\": $cells, \"ulx3s\": $cells, \"ulx3s_large\": $cells } }" >netlist.json
    : >yosys.log
    ;;
  nextpnr-ecp5)
    echo "{ \"fmax\": { \"clk\": { \"achieved\": ${TOOL_MEGAHERTZ:-30.129} } } }" >report.json
    # The log shows the constraints that were given.
    while [ "$1" != --lpf ]; do shift; done
    command -p cat "$2" >nextpnr.log
    : >configuration.txt
    ;;
  ecppack) echo bits >"$3" ;;
esac
