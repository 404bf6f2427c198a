package org.ee4f.internal.io.gzip;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of bits. Each byte is filled from its lowest bit. */
final class BitSink {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = new byte[1 << 12];
  private int size;

  /** The bits of the byte that is not yet full. */
  private long pending;

  private int pendingCount;

  /** Appends a value below 2^count, lowest bit first; count ≤ 56. */
  void put(long value, int count) {
    if (size > bytes.length - Long.BYTES) {
      bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, bytes.length));
    }
    long bits = pending | (value << pendingCount);
    int total = pendingCount + count;
    EIGHT_BYTES.set(bytes, size, bits);
    size += total >>> 3;
    pending = bits >>> (total & ~7);
    pendingCount = total & 7;
  }

  /** Fills the last byte with zeros. */
  void align() {
    put(0, -pendingCount & 7);
  }

  /** Returns the full bytes. */
  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }
}
