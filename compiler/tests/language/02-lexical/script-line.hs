#!/usr/bin/env runghc
  module Main where
  value = 41
  main = print (value + 1)
