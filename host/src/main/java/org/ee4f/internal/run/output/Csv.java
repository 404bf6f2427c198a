package org.ee4f.internal.run.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/** Tables of numbers with one header row, in full precision. */
final class Csv {
  private Csv() {}

  /** Returns a line. An estimate takes two cells, and a list one for each of its elements. */
  static String row(Object... cells) {
    return cell(List.of(cells)) + "\n";
  }

  private static String cell(Object content) {
    if (content instanceof List<?> list) {
      return list.stream().map(Csv::cell).collect(Collectors.joining(","));
    }
    return content instanceof Estimate x ? x.value() + "," + x.error() : content.toString();
  }

  /** It has the ratios of both approximations too, if the result has them. */
  static String histogram(CrossSection result, int index) {
    Optional<DpaCurves> dpa = DpaCurves.of(result, index);
    StringBuilder text =
        new StringBuilder(
            "low,high,born,born_error,cross_section,cross_section_error,correction,correction_error");
    for (String name : dpa.isPresent() ? List.of(",dpa_", ",dpa_real_") : List.<String>of()) {
      for (String ratio : List.of("correction", "gap", "delta")) {
        text.append(name + ratio + name + ratio + "_error");
      }
    }
    text.append('\n');
    List<Bin> bins = result.bins(index);
    for (int i = 0; i < bins.size(); i++) {
      Bin bin = bins.get(i);
      List<Estimate> numbers =
          new ArrayList<>(List.of(bin.born(), bin.crossSection(), bin.correction()));
      if (dpa.isPresent()) {
        for (DpaComparison.Result own : List.of(dpa.get().at(i, false), dpa.get().at(i, true))) {
          numbers.addAll(List.of(own.correction(), own.gap(), own.delta()));
        }
      }
      text.append(row(bin.low(), bin.high(), numbers));
    }
    return text.toString();
  }

  static String scan(List<CrossSection> results) {
    StringBuilder text =
        new StringBuilder(
            "sqrts,born_fb,born_error,cross_section_fb,cross_section_error,correction,"
                + "correction_error,points,rescued_points,failed_points\n");
    for (CrossSection result : results) {
      Counts counts = result.counts();
      String energy = Numbers.plain(result.setup().energy());
      List<Estimate> numbers = List.of(result.born(), result.total(), result.correction());
      text.append(row(energy, numbers, counts.points(), counts.rescued(), counts.failed()));
    }
    return text.toString();
  }
}
