package org.ee4f.internal.run.output;

import java.math.BigDecimal;
import org.ee4f.internal.io.text.TextTable;
import org.ee4f.run.Estimate;

/** Numbers for people to read. */
final class Numbers {
  private Numbers() {}

  /** The shortest decimal that is this number, without an exponent. */
  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** A value and its error, to the error's second digit. */
  static String withError(Estimate estimate) {
    double error = estimate.error();
    int decimals =
        error > 0 ? Math.max(0, Math.min(12, 1 - (int) Math.floor(StrictMath.log10(error)))) : 2;
    return TextTable.fixed(estimate.value(), decimals) + " +- " + TextTable.fixed(error, decimals);
  }

  /** The same for a share, in %. */
  static String inPercent(Estimate share) {
    return withError(percent(share));
  }

  static Estimate lessOne(Estimate ratio) {
    return new Estimate(ratio.value() - 1, ratio.error());
  }

  static Estimate percent(Estimate share) {
    return new Estimate(100 * share.value(), 100 * share.error());
  }
}
