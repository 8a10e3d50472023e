# The names that a module exports under GHC 9.0.2 and not here. docs/library.md gives the reasons.
# `most` is for a module of GHC's internals, of which the library has the few names that programs use.
Control.Applicative: WrapArrow WrappedArrow unwrapArrow
Control.Exception: >-
  AllocationLimitExceeded BlockedIndefinitelyOnMVar BlockedIndefinitelyOnSTM CompactionFailed Deadlock
  ErrorCallWithLocation MaskedInterruptible MaskedUninterruptible MaskingState NestedAtomically Unmasked
  getMaskingState throwTo
Control.Exception.Base: most
Control.Monad.Primitive: >-
  MonadPrim MonadPrimBase PrimBase evalPrim internal liftPrim noDuplicate primToIO primToPrim primToST primitive_
  touch unsafeDupableInterleave unsafeInlineIO unsafeInlinePrim unsafeInlineST unsafeInterleave unsafePrimToIO
  unsafePrimToPrim unsafePrimToST
Data.Array.Base: >-
  ListUArray arrEleBottom bOOL_BIT bOOL_INDEX bOOL_NOT_BIT bOOL_SCALE castSTUArray cmpIntUArray cmpUArray dOUBLE_SCALE
  eqUArray fLOAT_SCALE freezeIOArray freezeSTUArray listArrayST listUArrayST memcpy_freeze memcpy_thaw nullStablePtr
  readIArray safeIndex safeRangeSize safe_scale showsIArray thawIOArray thawSTUArray
  unsafeAccumArrayST unsafeAccumArrayUArray unsafeAccumST unsafeAccumUArray unsafeArrayUArray
  unsafeFreezeIOArray unsafeFreezeSTUArray unsafeNewArraySTUArray_ unsafeReplaceST unsafeReplaceUArray
  unsafeThawIOArray unsafeThawSTUArray wORD_SCALE
Data.Array.IO: hGetArray hPutArray
Data.Array.IO.Safe: hGetArray hPutArray
Data.Array.Unsafe: castIOUArray castSTUArray unsafeForeignPtrToStorableArray
Data.ByteString: packCString packCStringLen useAsCString useAsCStringLen
Data.ByteString.Char8: packCString packCStringLen useAsCString useAsCStringLen
Data.ByteString.Internal: >-
  PS accursedUnutterablePerformIO c_count c_free_finalizer c_intersperse c_maximum c_minimum c_reverse c_strlen
  checkedAdd create createAndTrim createAndTrim' createUptoN createUptoN' fromForeignPtr inlinePerformIO
  mallocByteString memchr memcmp memcpy memset nullForeignPtr packBytes packChars packUptoLenBytes packUptoLenChars
  toForeignPtr unpackAppendBytesLazy unpackAppendBytesStrict unpackAppendCharsLazy unpackAppendCharsStrict unpackBytes
  unpackChars unsafeCreate unsafeCreateUptoN unsafeCreateUptoN' unsafePackAddress unsafePackLenBytes
  unsafePackLenChars unsafeWithForeignPtr
Data.ByteString.Short: packCString packCStringLen useAsCString useAsCStringLen
Data.ByteString.Unsafe: >-
  unsafeFinalize unsafePackAddress unsafePackAddressLen unsafePackCString unsafePackCStringFinalizer
  unsafePackCStringLen unsafePackMallocCString unsafePackMallocCStringLen unsafeUseAsCString unsafeUseAsCStringLen
Data.IORef: mkWeakIORef
Data.IntMap: fold foldWithKey insertWith' insertWithKey' showTree showTreeWith
Data.IntMap.Lazy: showTree showTreeWith
Data.IntMap.Strict: showTree showTreeWith
Data.IntSet: showTree showTreeWith
Data.Map: fold foldWithKey insertLookupWithKey' insertWith' insertWithKey' showTree showTreeWith
Data.Map.Lazy: showTree showTreeWith
Data.Map.Strict: showTree showTreeWith
Data.Proxy: KProxy
Data.Set: showTree showTreeWith
Data.Text: unpackCString#
Data.Text.Encoding: encodeUtf8BuilderEscaped
Data.Text.Lazy.Encoding: encodeUtf8BuilderEscaped
Data.Typeable: >-
  :~~: HRefl gcast1 gcast2 rnfTyCon rnfTypeRep tyConFingerprint tyConModule tyConPackage typeOf1 typeOf2
  typeOf3 typeOf4 typeOf5 typeOf6 typeOf7 typeRepFingerprint
Data.Vector: fromArray toArray
Data.Vector.Generic: >-
  basicLength basicUnsafeCopy basicUnsafeFreeze basicUnsafeIndexM basicUnsafeSlice basicUnsafeThaw clone dataCast
  elemseq gfoldl gunfold mkType mkVecConstr mkVecType new readPrec stream streamR unstream unstreamM unstreamR
Data.Vector.Generic.Mutable: >-
  accum basicClear basicInitialize basicLength basicOverlaps basicSet basicUnsafeCopy basicUnsafeGrow basicUnsafeMove
  basicUnsafeNew basicUnsafeRead basicUnsafeReplicate basicUnsafeSlice basicUnsafeWrite fill fillR mstream mstreamR
  munstream munstreamR partitionBundle partitionWithBundle transform transformR unsafeAccum unsafeUpdate
  unstablePartition unstablePartitionBundle unstream unstreamR update vunstream
Data.Vector.Mutable: fromMutableArray toMutableArray
Data.Vector.Unboxed: >-
  MV_2 MV_3 MV_4 MV_5 MV_6 MV_All MV_Alt MV_Any MV_Arg MV_Bool MV_Char MV_Complex MV_Compose MV_Const MV_Double
  MV_Down MV_Dual MV_First MV_Float MV_Identity MV_Int MV_Int16 MV_Int32 MV_Int64 MV_Int8 MV_Last MV_Max MV_Min
  MV_Product MV_Sum MV_Unit MV_Word MV_Word16 MV_Word32 MV_Word64 MV_Word8 MV_WrappedMonoid
Data.Vector.Unboxed.Mutable: >-
  MV_2 MV_3 MV_4 MV_5 MV_6 MV_All MV_Alt MV_Any MV_Arg MV_Bool MV_Char MV_Complex MV_Compose MV_Const MV_Double
  MV_Down MV_Dual MV_First MV_Float MV_Identity MV_Int MV_Int16 MV_Int32 MV_Int64 MV_Int8 MV_Last MV_Max MV_Min
  MV_Product MV_Sum MV_Unit MV_Word MV_Word16 MV_Word32 MV_Word64 MV_Word8 MV_WrappedMonoid
Debug.Trace: putTraceMsg traceEvent traceEventIO traceMarker traceMarkerIO
GHC.Arr: most
GHC.Char: most
GHC.Conc: most
GHC.Float: most
GHC.Int: most
GHC.List: most
GHC.Real: most
GHC.Stack: most
GHC.Word: most
System.Environment: getExecutablePath
System.IO: >-
  AbsoluteSeek CRLF HandlePosn LF Newline NewlineMode RelativeSeek SeekFromEnd SeekMode hFileSize hGetBuf
  hGetBufNonBlocking hGetBufSome hGetEncoding hGetPosn hPutBuf hPutBufNonBlocking hSeek hSetFileSize hSetNewlineMode
  hSetPosn hShow hTell inputNL mkTextEncoding nativeNewline nativeNewlineMode noNewlineTranslation openBinaryTempFile
  openBinaryTempFileWithDefaultPermissions openTempFile openTempFileWithDefaultPermissions outputNL
  universalNewlineMode utf16 utf16be utf16le utf32 utf32be utf32le utf8_bom
System.Mem: disableAllocationLimit enableAllocationLimit getAllocationCounter setAllocationCounter
Text.PrettyPrint.HughesPJ: first reduceDoc
Text.Printf: FormatParse ModifierParser fpChar fpModifiers fpRest parseFormat
Unsafe.Coerce: most
Data.Data: most
Data.Kind: most
Data.Type.Equality: most
Foreign.C: most
Foreign.C.Types: most
GHC.Base: most
GHC.Exts: most
GHC.Generics: most
GHC.Prim: most
GHC.ST: most
GHC.Types: most
GHC.TypeLits: most
