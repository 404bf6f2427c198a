package org.ee4f.internal.run.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/**
 * The cross section above and the relative correction below, each with its error as a band. Bins
 * are drawn as steps, and bins without a width, which a scan has, as points on a line. A comparison
 * adds the corrections of the DPA, and a third panel with Δ.
 */
record Plot(
    String axisLabel,
    String heightLabel,
    PerturbativeOrder order,
    List<Bin> bins,
    Optional<DpaCurves> dpa,
    String firstName) {
  private static final String BORN = "#1f5fa8";
  private static final String CORRECTED = "#c8401e";
  private static final String DPA = "#1b7f3b";
  private static final String DPA_REAL = "#b08ad6";
  private static final int HIGH = 270;
  private static final int LOW = 170;

  /** A correction whose error is this many times the median error does not set the axis. */
  private static final double NOISY = 5;

  Plot(
      String axisLabel,
      String heightLabel,
      PerturbativeOrder order,
      List<Bin> bins,
      Optional<DpaCurves> dpa) {
    this(axisLabel, heightLabel, order, bins, dpa, "Born");
  }

  /** Returns the plot of one curve, which stands in place of the Born term. */
  static Plot ofCurve(String axisLabel, String heightLabel, List<Bin> bins) {
    return new Plot(
        axisLabel,
        heightLabel,
        PerturbativeOrder.BORN,
        bins,
        Optional.empty(),
        "from the nearest variations");
  }

  String svg() {
    Svg svg = new Svg(bins.get(0).low(), bins.get(bins.size() - 1).high(), isScan());
    List<Estimate> heights = new ArrayList<>(List.of(new Estimate(0, 0)));
    bins.forEach(
        bin ->
            heights.addAll(
                order == PerturbativeOrder.BORN
                    ? List.of(bin.born())
                    : List.of(bin.born(), bin.crossSection())));
    svg.panel(heightLabel, HIGH, heights);
    svg.curve(firstName, BORN, bins, Bin::born);
    if (order != PerturbativeOrder.BORN) {
      svg.curve(order.key(), CORRECTED, bins, Bin::crossSection);
      svg.panel("δ [%]", LOW, quiet(bins));
      svg.curve(order.key(), CORRECTED, bins, Plot::percent);
      dpa.ifPresent(
          curves -> {
            addApproximations(svg, curves::corrections);
            svg.panel(
                "Δ = ee4f/DPA − 1 [%]",
                LOW,
                quiet(Stream.of(false, true).flatMap(x -> curves.deltas(x).stream()).toList()));
            addApproximations(svg, curves::deltas);
          });
    }
    return svg.finish(axisLabel);
  }

  private boolean isScan() {
    return bins.get(0).low() == bins.get(0).high();
  }

  private static void addApproximations(Svg svg, Function<Boolean, List<Bin>> ifReal) {
    svg.curve("DPA", DPA, ifReal.apply(false), Plot::percent);
    svg.curve("DPA (real)", DPA_REAL, ifReal.apply(true), Plot::percent);
  }

  private static Estimate percent(Bin bin) {
    return Numbers.percent(bin.correction());
  }

  private List<Estimate> quiet(List<Bin> ratios) {
    List<Estimate> known =
        ratios.stream()
            .map(Plot::percent)
            .filter(x -> Double.isFinite(x.value()))
            .sorted(Comparator.comparingDouble(Estimate::error))
            .toList();
    return known.stream()
        .filter(x -> isScan() || x.error() <= NOISY * known.get(known.size() / 2).error())
        .toList();
  }
}
