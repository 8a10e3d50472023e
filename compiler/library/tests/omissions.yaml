# The names that a module exports under GHC 9.0.2 and not here. docs/library.md gives the reasons.
Control.Applicative: WrapArrow WrappedArrow unwrapArrow
Control.Arrow: ArrowMonad leftApp
Control.DeepSeq: NFData1 NFData2 liftRnf liftRnf2 rnf1 rnf2
Control.Exception: >-
  AllocationLimitExceeded BlockedIndefinitelyOnMVar BlockedIndefinitelyOnSTM CompactionFailed Deadlock
  ErrorCallWithLocation MaskedInterruptible MaskedUninterruptible MaskingState NestedAtomically Unmasked
  getMaskingState throwTo
Data.Array.Base: >-
  ListUArray arrEleBottom bOOL_BIT bOOL_INDEX bOOL_NOT_BIT bOOL_SCALE castSTUArray cmpIntUArray cmpUArray dOUBLE_SCALE
  eqUArray fLOAT_SCALE freezeIOArray freezeSTUArray listArrayST listUArrayST memcpy_freeze memcpy_thaw nullStablePtr
  readIArray safeIndex safeRangeSize safe_scale showsIArray thawIOArray thawSTUArray unsafeAccum unsafeAccumArray
  unsafeAccumArrayST unsafeAccumArrayUArray unsafeAccumST unsafeAccumUArray unsafeArray unsafeArrayUArray
  unsafeFreezeIOArray unsafeFreezeSTUArray unsafeNewArraySTUArray_ unsafeReplace unsafeReplaceST unsafeReplaceUArray
  unsafeThawIOArray unsafeThawSTUArray wORD_SCALE
Data.Array.IO: hGetArray hPutArray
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
Data.List.NonEmpty: unfold
Data.Map: fold foldWithKey insertLookupWithKey' insertWith' insertWithKey' showTree showTreeWith
Data.Map.Lazy: showTree showTreeWith
Data.Map.Strict: showTree showTreeWith
Data.Proxy: KProxy
Data.Semigroup: Option getOption option
Data.Sequence: ':<| :|> Empty'
Data.Set: showTree showTreeWith
Data.Text: unpackCString#
Data.Text.Encoding: encodeUtf8BuilderEscaped
Data.Text.Lazy.Encoding: encodeUtf8BuilderEscaped
Data.Typeable: >-
  :~: :~~: HRefl Refl eqT gcast1 gcast2 rnfTyCon rnfTypeRep tyConFingerprint tyConModule tyConPackage typeOf1 typeOf2
  typeOf3 typeOf4 typeOf5 typeOf6 typeOf7 typeRepFingerprint
Debug.Trace: putTraceMsg traceEvent traceEventIO traceMarker traceMarkerIO traceStack
System.Environment: getExecutablePath
System.IO: >-
  AbsoluteSeek CRLF HandlePosn LF Newline NewlineMode RelativeSeek SeekFromEnd SeekMode hFileSize hGetBuf
  hGetBufNonBlocking hGetBufSome hGetEncoding hGetPosn hPutBuf hPutBufNonBlocking hSeek hSetFileSize hSetNewlineMode
  hSetPosn hShow hTell inputNL mkTextEncoding nativeNewline nativeNewlineMode noNewlineTranslation openBinaryTempFile
  openBinaryTempFileWithDefaultPermissions openTempFile openTempFileWithDefaultPermissions outputNL
  universalNewlineMode utf16 utf16be utf16le utf32 utf32be utf32le utf8_bom
Text.PrettyPrint.HughesPJ: first reduceDoc
Text.Printf: FormatParse ModifierParser fpChar fpModifiers fpRest parseFormat
