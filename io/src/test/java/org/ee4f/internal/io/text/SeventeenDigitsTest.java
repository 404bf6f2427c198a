package org.ee4f.internal.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SeventeenDigitsTest {
  private static void check(double value) {
    String text = SeventeenDigits.of(value);
    assertTrue(text.matches("-?\\d\\.\\d{16}e[+-]\\d\\d+"), text);
    assertEquals(value, Double.parseDouble(text));
    if (Math.abs(Math.log10(Math.abs(value))) < 97.9) {
      BigDecimal exact = new BigDecimal(value).round(new MathContext(17));
      assertEquals(0, exact.compareTo(new BigDecimal(text)), text + " is not " + exact);
    }
  }

  @Property(seed = "17", tries = 5000)
  void digitsAreThoseOfTheExactValue(
      @ForAll long bits, @ForAll @IntRange(min = -400, max = 400) int exponent) {
    double mantissa = Double.longBitsToDouble((bits * 0x9E3779B97F4A7C15L) >>> 12 | 0x3FFL << 52);
    check(Math.scalb(bits < 0 ? -mantissa : mantissa, exponent));
  }

  @Example
  void powersOfTenAndOfTwoAndTheirNeighbours() {
    for (int exponent = -110; exponent <= 110; exponent++) {
      checkNeighbours(Double.parseDouble("1e" + exponent));
    }
    for (int exponent = -1073; exponent <= 1023; exponent++) {
      checkNeighbours(Math.scalb(1.0, exponent));
    }
  }

  private static void checkNeighbours(double value) {
    check(value);
    check(Math.nextDown(value));
    check(-Math.nextUp(value));
  }

  /** For an odd m, m/2^(k+1) times 10^k is m·5^k/2, which ends in ½. */
  @Example
  void tiesGoAwayFromZero() {
    for (int k = 1; k <= 24; k++) {
      long least =
          BigInteger.TEN.pow(16).shiftLeft(1).divide(BigInteger.valueOf(5).pow(k)).longValue();
      for (long m = (least + 1) | 1; m < least + 40; m += 2) {
        checkNeighbours(Math.scalb((double) m, -k - 1));
      }
    }
    assertEquals("-1.0000003051757813e+02", SeventeenDigits.of(-100 - 0x1p-15));
  }

  @Example
  void zerosAndExtremes() {
    assertEquals("0.0000000000000000e+00", SeventeenDigits.of(0.0));
    assertEquals("0.0000000000000000e+00", SeventeenDigits.of(-0.0));
    assertEquals("1.1000000000000000e-100", SeventeenDigits.of(1.1e-100));
    assertEquals("4.9000000000000000e-324", SeventeenDigits.of(Double.MIN_VALUE));
    assertEquals("-1.7976931348623157e+308", SeventeenDigits.of(-Double.MAX_VALUE));
    assertEquals("-Infinity", SeventeenDigits.of(Double.NEGATIVE_INFINITY));
    assertEquals("NaN", SeventeenDigits.of(Double.NaN));
  }
}
