package org.ee4f.internal.io.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** The doubles from 10ⁿ up to 10ⁿ⁺¹ for |n| &lt; 100, and their first 17 decimal digits. */
final class Decade {
  private static final int LARGEST = 99;
  private static final Decade[] ALL =
      IntStream.rangeClosed(-LARGEST, LARGEST).mapToObj(Decade::new).toArray(Decade[]::new);

  /** The least double that is not below 10ⁿ. */
  private final double least;

  /** 10^(16 − n). */
  private final BigDecimal scale;

  /** The scale, cut off after 126 bits, is (high + low/2⁶³)·2^twos with 2⁶² ≤ high &lt; 2⁶³. */
  private final long high;

  private final long low;
  private final int twos;

  private Decade(int n) {
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(n);
    double nearest = Double.parseDouble("1e" + n);
    least = new BigDecimal(nearest).compareTo(power) < 0 ? Math.nextUp(nearest) : nearest;
    scale = BigDecimal.ONE.scaleByPowerOfTen(16 - n);
    int spare = 512;
    BigInteger bits =
        scale.multiply(new BigDecimal(BigInteger.ONE.shiftLeft(spare))).toBigInteger();
    high = bits.shiftRight(bits.bitLength() - 63).longValueExact();
    low = bits.shiftRight(bits.bitLength() - 126).longValue() & Long.MAX_VALUE;
    twos = bits.bitLength() - 63 - spare;
  }

  static Decade of(int n) {
    return ALL[n + LARGEST];
  }

  /** Returns ⌊log₁₀ x⌋, which is ⌊e·log₁₀ 2⌋ or one more for 2ᵉ ≤ x &lt; 2ᵉ⁺¹. */
  static int exponentOf(double x) {
    int n = (Math.getExponent(x) * 78_913) >> 18;
    return x < of(n + 1).least ? n : n + 1;
  }

  /** Returns ⌊x·10^(16 − n) + ½⌋ for an x of this decade. */
  long digits(double x) {
    long mantissa = (Double.doubleToRawLongBits(x) & ((1L << 52) - 1)) | (1L << 52);
    // With this m, which lies between 2⁵⁴ and 2⁵⁹, x·scale = m·(high + low/2⁶³)/2⁶⁴.
    long m = mantissa << (Math.getExponent(x) - 52 + twos + 64);
    // The fraction plus ½, unsigned and in units of 2⁻⁶³. It is too small by less than 2 units.
    long fraction = ((m * high) >>> 1) + Math.multiplyHigh(m, low) + (1L << 62);
    if (fraction == Long.MAX_VALUE) {
      return new BigDecimal(x).multiply(scale).setScale(0, RoundingMode.HALF_UP).longValueExact();
    }
    return Math.multiplyHigh(m, high) + (fraction >>> 63);
  }
}
