package org.ee4f.internal.run.statistics;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import org.ee4f.internal.model.DpaChoice;

/**
 * The uncertainty of the double-pole approximation: how far the variations of its {@link DpaChoice}
 * alone move the cross section, in units of the Born term.
 */
public record DpaSpread(double lowest, double highest) {
  /** Returns nothing if there is no such variation. */
  public static Optional<DpaSpread> of(CrossSection result) {
    DoubleSummaryStatistics shifts =
        result.variations().stream()
            .filter(x -> x.variation().set().size() == 1 && x.variation().set().has("dpa_choice"))
            .mapToDouble(
                x -> (x.ratio(0).value() - 1) * result.total().value() / result.born().value())
            .summaryStatistics();
    return shifts.getCount() == 0
        ? Optional.empty()
        : Optional.of(new DpaSpread(Math.min(0, shifts.getMin()), Math.max(0, shifts.getMax())));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "the choices of the DPA span %+.3f%% to %+.3f%% of Born",
        100 * lowest,
        100 * highest);
  }
}
