package org.ee4f.internal.run.statistics;

import java.util.List;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.internal.run.setup.Variation;
import org.ee4f.run.Estimate;

/**
 * The cross section of a variation in fb. Its ratio R to the nominal one comes from points that
 * have both, with the sums v and n. In a slot it is R times the nominal result, plus v − R n.
 */
public final class VariedSection {
  private final CrossSection nominal;
  private final List<CrossSection.Summand> shared;
  private final int number;
  private final Differences layout;
  private final boolean isBorn;
  private final double ratio;

  /** Takes the integrals of the shared points, and adds up the cross section or its Born term. */
  VariedSection(CrossSection nominal, List<CrossSection.Summand> all, int number, boolean isBorn) {
    this.nominal = nominal;
    shared =
        all.stream()
            .filter(x -> isBorn ? x.part() == Part.BORN : nominal.setup().sums(x.part()))
            .toList();
    this.number = number;
    this.isBorn = isBorn;
    layout = Differences.of(nominal.setup());
    double base =
        shared.stream().mapToDouble(x -> factor(x) * x.statistics().estimate(0).value()).sum();
    ratio = 1 + residual(0, 1).value() / base;
  }

  public Variation variation() {
    return nominal.setup().variations().get(number);
  }

  private double factor(CrossSection.Summand summand) {
    return isBorn ? 1 : nominal.setup().qcdFactor(summand.component());
  }

  private Estimate residual(CrossSection.Summand summand, int slot, double multiple) {
    EnergySetup setup = nominal.setup();
    int component = summand.component();
    double flavours =
        variation().process().components().get(component).factor()
            / setup.process().components().get(component).factor();
    double own = isBorn ? flavours : flavours * setup.qcdFactor(component, variation().inputs());
    return layout.combination(summand.statistics(), number, slot, own, multiple * factor(summand));
  }

  /** Returns v less a multiple of n. */
  private Estimate residual(int slot, double multiple) {
    return shared.stream()
        .map(x -> residual(x, slot, multiple))
        .reduce(new Estimate(0, 0), CrossSection::sumOf);
  }

  private Estimate base(int slot) {
    return isBorn ? nominal.born(slot) : nominal.total(slot);
  }

  /** Returns the cross section in a slot of the analysis; 0 is the total. */
  public Estimate total(int slot) {
    return CrossSection.sumOf(CrossSection.scaled(base(slot), ratio), residual(slot, ratio));
  }

  /** Returns that over the nominal one, which is NaN where that is 0. */
  public Estimate ratio(int slot) {
    Estimate rest = CrossSection.ratio(residual(slot, ratio), base(slot));
    return new Estimate(ratio + rest.value(), Math.abs(rest.error()));
  }

  /** Returns what one of the integrals adds to the error of the total ratio, in quadrature. */
  public double ratioError(ChunkStatistics integral) {
    return shared.stream()
            .filter(x -> x.statistics().equals(integral))
            .mapToDouble(x -> residual(x, 0, ratio).error())
            .sum()
        / Math.abs(base(0).value());
  }
}
