package org.ee4f.internal.run.statistics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Part;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/**
 * The result at one energy, in fb. Its integrals have independent points, so their variances add.
 */
public final class CrossSection {
  /** A part's own result, without the QCD factor, and its ratio to the Born term. */
  public record PartResult(Part part, Estimate value, Estimate overBorn, Counts counts) {}

  /** One of the integrals of a part and a component. A loop is the first of these. */
  public record Summand(Part part, int component, ChunkStatistics statistics) {}

  private final EnergySetup setup;
  private final List<Summand> summands;
  private final long adaptationPoints;
  private Optional<DpaComparison> comparison = Optional.empty();
  private Optional<CrossSection> hat = Optional.empty();

  /** The same integrals on the points that the variations share. */
  private List<Summand> shared = List.of();

  public CrossSection(EnergySetup setup, List<Summand> summands, long adaptationPoints) {
    this.setup = setup;
    this.summands = summands;
    this.adaptationPoints = adaptationPoints;
  }

  /** Returns what was integrated. */
  public EnergySetup setup() {
    return setup;
  }

  /** Returns the cross section at the order of the run. */
  public Estimate total() {
    return total(0);
  }

  /** Returns the cross section in a slot of the analysis. */
  public Estimate total(int slot) {
    return scaled(withQcd(summed(), slot, qcdFactor()), qcdFactor());
  }

  /** Returns the naive QCD factor, which in a sum is the mean over the Born term. */
  public double qcdFactor() {
    return qcdFactor(0);
  }

  private double qcdFactor(int slot) {
    double first = setup.qcdFactor(summands.get(0).component);
    double mean = withQcd(summandsOf(Part.BORN), slot, first).value() / born(slot).value();
    return Double.isNaN(mean) ? first : first * mean;
  }

  /** Returns the result of one component of the process. */
  CrossSection ofComponent(int component) {
    return new CrossSection(
        setup, summands.stream().filter(x -> x.component == component).toList(), 0);
  }

  private List<Summand> summed() {
    return summands.stream().filter(summand -> setup.sums(summand.part)).toList();
  }

  /** Returns the Born cross section. */
  public Estimate born() {
    return born(0);
  }

  /** Returns the Born cross section in a slot of the analysis. */
  public Estimate born(int slot) {
    return sum(summandsOf(Part.BORN), slot);
  }

  /** Returns the cross section over the Born term, less 1. */
  public Estimate correction() {
    return correction(0);
  }

  Estimate correction(int slot) {
    double factor = qcdFactor(slot);
    List<Summand> others = summands.stream().filter(x -> x.part != Part.BORN).toList();
    Estimate rest = scaled(overBorn(withQcd(others, slot, factor), slot), factor);
    return new Estimate(rest.value() + (factor - 1), rest.error());
  }

  /** Returns the parts, with the Born term first. */
  public List<PartResult> parts() {
    List<PartResult> parts = new ArrayList<>();
    for (Part part : setup.parts()) {
      List<Summand> own = summandsOf(part);
      Estimate value = own.size() == 1 ? own.get(0).statistics.estimate(0) : sum(own, 0);
      parts.add(
          new PartResult(
              part,
              part == Part.MATCHED ? lessBorn(value) : value,
              part == Part.BORN ? new Estimate(1, 0) : overBorn(value, 0),
              counts(own)));
    }
    return parts;
  }

  /** Returns the correction that some integrals beside the Born term's stand for. */
  private Estimate overBorn(Estimate integrals, int slot) {
    Estimate ratio = ratio(integrals, born(slot));
    return setup.sums(Part.BORN) ? ratio : new Estimate(ratio.value() - 1, ratio.error());
  }

  private Estimate lessBorn(Estimate whole) {
    return new Estimate(
        whole.value() - born().value(), StrictMath.hypot(whole.error(), born().error()));
  }

  private List<Summand> summandsOf(Part part) {
    return summands.stream().filter(summand -> summand.part == part).toList();
  }

  /** Returns the bins of the histogram with an index in the analysis. */
  public List<Bin> bins(int index) {
    Histogram histogram = setup.analysis().histograms().get(index);
    int slot = setup.analysis().firstSlot(index);
    List<Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < histogram.bins(); bin++) {
      double low = histogram.edges()[bin];
      double high = histogram.edges()[bin + 1];
      slot++;
      Estimate born = scaled(born(slot), 1 / (high - low));
      bins.add(new Bin(low, high, born, scaled(total(slot), 1 / (high - low)), correction(slot)));
    }
    return bins;
  }

  /** Returns the numbers of points of all parts together. */
  public Counts counts() {
    return counts(summands);
  }

  private static Counts counts(List<Summand> some) {
    return some.stream().map(x -> x.statistics.counts()).reduce(Counts.NONE, Counts::plus);
  }

  /** Returns about how many fb the failed points could have added. */
  public double missing() {
    return summands.stream()
        .mapToDouble(x -> LostPoints.missing(x.statistics, ofComponent(x.component).born().value()))
        .sum();
  }

  /** Returns how many of them are points of the loop itself, and not of its model. */
  public long loopPoints() {
    Map<Integer, Long> firsts = new HashMap<>();
    summandsOf(setup.sums(Part.BORN) ? Part.VIRTUAL : Part.MATCHED)
        .forEach(x -> firsts.putIfAbsent(x.component, x.statistics.counts().points()));
    return firsts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the number of further points, which only adapted the grids. */
  public long adaptationPoints() {
    return adaptationPoints;
  }

  /** Returns the double-pole approximation, if this result has been compared with it. */
  public Optional<DpaComparison> comparison() {
    return comparison;
  }

  /** Returns this with the differences of {@link DpaComparison#INTEGRANDS}. */
  public CrossSection comparedBy(List<ChunkStatistics> differences) {
    CrossSection compared = new CrossSection(setup, summands, adaptationPoints);
    compared.comparison = Optional.of(new DpaComparison(this, differences));
    return compared;
  }

  /** Returns this with the integrals of the variations, and with σ̂. */
  public CrossSection with(List<Summand> sharedIntegrals, Optional<CrossSection> ownHat) {
    CrossSection more = new CrossSection(setup, summands, adaptationPoints);
    more.comparison = comparison;
    more.shared = sharedIntegrals;
    more.hat = ownHat;
    return more;
  }

  /** Returns σ̂, the cross section without the structure functions and their first order. */
  public Optional<CrossSection> hat() {
    return hat;
  }

  public List<VariedSection> variations() {
    return IntStream.range(0, setup.variations().size()).mapToObj(this::variation).toList();
  }

  public VariedSection variation(int number) {
    return new VariedSection(this, shared, number, /* isBorn= */ false);
  }

  public Estimate bornOfVariation(int number) {
    return new VariedSection(this, shared, number, /* isBorn= */ true).total(0);
  }

  public Optional<VariedSection> hatOfVariation(int number) {
    return hat.map(x -> x.variation(number));
  }

  /** Returns the points that the variations share, with the failures under all inputs. */
  public Counts sharedCounts() {
    return counts(
        Stream.concat(shared.stream(), hat.stream().flatMap(x -> x.shared.stream()))
            .distinct()
            .toList());
  }

  /** Returns the points that only σ̂ has. */
  public Counts hatCounts() {
    return counts(
        hat.stream().flatMap(x -> x.summands.stream()).filter(x -> !summands.contains(x)).toList());
  }

  /** Returns the error of the cross section over its value. */
  public double relativeError() {
    Estimate sum = withQcd(summed(), 0, qcdFactor());
    return sum.error() / Math.abs(sum.value());
  }

  /** Returns a sum with each component's QCD factor over a common one. */
  private Estimate withQcd(List<Summand> some, int slot, double common) {
    return sum(some, slot, x -> setup.qcdFactor(x.component) / common);
  }

  private static Estimate sum(List<Summand> some, int slot) {
    return sum(some, slot, x -> 1);
  }

  private static Estimate sum(List<Summand> some, int slot, ToDoubleFunction<Summand> factors) {
    double value = 0;
    double variance = 0;
    for (Summand summand : some) {
      Estimate part = scaled(summand.statistics.estimate(slot), factors.applyAsDouble(summand));
      value += part.value();
      variance += part.error() * part.error();
    }
    return new Estimate(value, Math.sqrt(variance));
  }

  /** Returns an estimate times a positive factor. */
  public static Estimate scaled(Estimate estimate, double factor) {
    return new Estimate(estimate.value() * factor, estimate.error() * factor);
  }

  /** Returns the sum of two independent estimates. */
  static Estimate sumOf(Estimate one, Estimate other) {
    return new Estimate(one.value() + other.value(), StrictMath.hypot(one.error(), other.error()));
  }

  static Estimate ratio(Estimate part, Estimate born) {
    if (born.value() == 0) {
      return new Estimate(Double.NaN, Double.NaN);
    }
    double ratio = part.value() / born.value();
    return new Estimate(ratio, StrictMath.hypot(part.error(), ratio * born.error()) / born.value());
  }
}
