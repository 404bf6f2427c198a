package org.ee4f.internal.trace;

import java.util.HexFormat;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * 128 well-mixed bits that stand for an expression. They make equality of deep graphs a comparison
 * of two numbers, and are the same in every run.
 */
record Fingerprint(long high, long low) implements Comparable<Fingerprint> {
  static Fingerprint of(String text) {
    Fingerprint result = new Fingerprint(0x243F6A8885A308D3L, 0x13198A2E03707344L);
    for (int i = 0; i < text.length(); i++) {
      result = result.and(text.charAt(i));
    }
    return result;
  }

  Fingerprint and(long value) {
    long mixedHigh = mix(high + 0x9E3779B97F4A7C15L + mix(value ^ low));
    return new Fingerprint(mixedHigh, mix(low + 0xD1B54A32D192ED03L + mixedHigh + value));
  }

  Fingerprint and(Fingerprint other) {
    return and(other.high).and(other.low);
  }

  Fingerprint and(List<DD> constants) {
    Fingerprint result = this;
    for (DD constant : constants) {
      result =
          result
              .and(Double.doubleToLongBits(constant.hi()))
              .and(Double.doubleToLongBits(constant.lo()));
    }
    return result;
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  @Override
  public int compareTo(Fingerprint other) {
    return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
  }

  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
  }
}
