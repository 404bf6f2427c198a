package org.ee4f.internal.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Prints doubles as {@code %.16e}, with the same text on every JVM. From 10⁻⁹⁸ to 10⁹⁸ the exact
 * value is rounded, with ties away from zero. Beyond that, the shortest decimal that gives the
 * double back is padded with zeros. A zero has no sign.
 */
public final class SeventeenDigits {
  /** The most bytes that a number takes. */
  public static final int LONGEST = 24;

  /** The bounds of the doubles whose log₁₀ does not round to ±98 or beyond. */
  private static final double LEAST = 1.0000000000000165e-98;

  private static final double GREATEST = 9.999999999999836e97;

  private static final int E8 = 100_000_000;
  private static final long E16 = (long) E8 * E8;
  private static final byte[] ZERO = "0.0000000000000000e+00".getBytes(StandardCharsets.US_ASCII);
  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  /** 0000 to 9999 in ASCII. */
  private static final int[] FOUR_DIGITS =
      IntStream.range(0, 10_000).map(SeventeenDigits::fourDigits).toArray();

  private SeventeenDigits() {}

  /** Returns the text of a number. */
  public static String of(double value) {
    byte[] text = new byte[LONGEST];
    return new String(text, 0, print(value, text, 0), StandardCharsets.US_ASCII);
  }

  /** Prints into an array that has {@link #LONGEST} bytes from {@code start}; returns the end. */
  public static int print(double value, byte[] text, int start) {
    double size = Math.abs(value);
    if (!(size >= LEAST && size <= GREATEST)) {
      byte[] whole = size == 0 ? ZERO : extreme(value).getBytes(StandardCharsets.US_ASCII);
      System.arraycopy(whole, 0, text, start, whole.length);
      return start + whole.length;
    }
    int exponent = Decade.exponentOf(size);
    long digits = Decade.of(exponent).digits(size);
    if (digits == 10 * E16) {
      digits = E16;
      exponent++;
    }
    text[start] = '-';
    int at = start + (int) (Double.doubleToRawLongBits(value) >>> 63);
    int firstNine = (int) (digits / E8);
    int first = firstNine / E8;
    text[at] = (byte) ('0' + first);
    text[at + 1] = '.';
    printEight(firstNine - first * E8, text, at + 2);
    printEight((int) (digits - (long) firstNine * E8), text, at + 10);
    text[at + 18] = 'e';
    text[at + 19] = (byte) (exponent < 0 ? '-' : '+');
    text[at + 20] = (byte) ('0' + Math.abs(exponent) / 10);
    text[at + 21] = (byte) ('0' + Math.abs(exponent) % 10);
    return at + 22;
  }

  private static void printEight(int n, byte[] text, int at) {
    int upper = n / 10_000;
    FOUR_BYTES.set(text, at, FOUR_DIGITS[upper]);
    FOUR_BYTES.set(text, at + 4, FOUR_DIGITS[n - 10_000 * upper]);
  }

  private static int fourDigits(int n) {
    return 0x30303030
        | ((n / 1000) << 24)
        | ((n / 100 % 10) << 16)
        | ((n / 10 % 10) << 8)
        | (n % 10);
  }

  /** The JDK's own shortest decimal depends on its version; Jackson's does not. */
  private static String extreme(double value) {
    String shortest = NumberOutput.toString(value, /* useFastWriter= */ true);
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%.16e", new BigDecimal(shortest))
        : shortest;
  }
}
