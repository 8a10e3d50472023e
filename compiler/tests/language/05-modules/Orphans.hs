module Orphans () where
import Stack
instance Size Bool where size = fromEnum
