package org.ee4f.internal.run.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ee4f.internal.io.yoda.YodaHistogram;
import org.ee4f.internal.io.yoda.YodaText;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.VariedSection;
import org.ee4f.run.Estimate;

/** The YODA file of a result: each histogram at lowest order, and at the run's order. */
final class Yoda {
  private Yoda() {}

  static String of(CrossSection result) {
    List<YodaHistogram> filled = new ArrayList<>();
    Analysis analysis = result.setup().analysis();
    PerturbativeOrder order = result.setup().order();
    List<Histogram> histograms = analysis.histograms();
    for (int i = 0; i < histograms.size(); i++) {
      Histogram histogram = histograms.get(i);
      int first = analysis.firstSlot(i);
      filled.add(fill(PerturbativeOrder.BORN, histogram, "", slot -> result.born(first + slot)));
      if (order != PerturbativeOrder.BORN) {
        filled.add(fill(order, histogram, "", slot -> result.total(first + slot)));
      }
      for (VariedSection varied : result.variations()) {
        String name = "[" + varied.variation().name() + "]";
        filled.add(fill(order, histogram, name, slot -> varied.total(first + slot)));
      }
    }
    return YodaText.of(filled);
  }

  private static YodaHistogram fill(
      PerturbativeOrder order, Histogram histogram, String variation, IntFunction<Estimate> slots) {
    List<Estimate> estimates = IntStream.range(0, histogram.slots()).mapToObj(slots).toList();
    return new YodaHistogram(
        "/ee4f/" + order.key() + "/" + histogram.name() + variation,
        histogram.name(),
        histogram.edges(),
        estimates.stream().mapToDouble(Estimate::value).toArray(),
        estimates.stream().mapToDouble(Estimate::error).toArray());
  }
}
