package org.ee4f.internal.run.card;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.physics.analysis.PaperObservable;

/** The cuts and histograms that a Java user adds to those of a card. */
public record UserAnalysis(List<Predicate<double[]>> cuts, List<Histogram> histograms) {
  /** Adds nothing. */
  public static final UserAnalysis NONE = new UserAnalysis(List.of(), List.of());

  /** Returns this with one more cut. */
  public UserAnalysis with(Predicate<double[]> cut) {
    List<Predicate<double[]>> all = new ArrayList<>(cuts);
    all.add(cut);
    return new UserAnalysis(List.copyOf(all), histograms);
  }

  /** Returns this with one more histogram, whose name must be new even where case is ignored. */
  public UserAnalysis with(Histogram histogram) {
    if (Stream.concat(
            Arrays.stream(PaperObservable.values()).map(PaperObservable::key),
            histograms.stream().map(Histogram::name))
        .anyMatch(histogram.name()::equalsIgnoreCase)) {
      throw new IllegalArgumentException("there is already a histogram " + histogram.name());
    }
    List<Histogram> all = new ArrayList<>(histograms);
    all.add(histogram);
    return new UserAnalysis(cuts, List.copyOf(all));
  }
}
