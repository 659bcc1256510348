package org.gbrisk.io;

/** How the arrays of a VTK XML file are compressed. */
public enum Compression {
  NONE,
  ZLIB,
  LZ4,
  LZMA
}
