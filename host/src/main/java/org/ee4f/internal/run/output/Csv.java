package org.ee4f.internal.run.output;

import java.util.List;
import org.ee4f.internal.physics.flows.Counts;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.DpaComparison;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/** Tables of numbers with one header row, in full precision. */
final class Csv {
  private Csv() {}

  static String histogram(List<Bin> bins) {
    StringBuilder text =
        new StringBuilder(
            "low,high,born,born_error,cross_section,cross_section_error,correction,correction_error\n");
    for (Bin bin : bins) {
      text.append(bin.low()).append(',').append(bin.high());
      append(text, bin.born(), bin.crossSection(), bin.correction()).append('\n');
    }
    return text.toString();
  }

  /** The same with the ratios of both approximations, if the result has them. */
  static String histogram(CrossSection result, int index) {
    String plain = histogram(result.bins(index));
    return DpaCurves.of(result, index).map(curves -> extended(plain, curves)).orElse(plain);
  }

  private static String extended(String plain, DpaCurves curves) {
    List<StringBuilder> lines = plain.lines().map(StringBuilder::new).toList();
    for (boolean isReal : new boolean[] {false, true}) {
      String name = isReal ? ",dpa_real_" : ",dpa_";
      for (String ratio : List.of("correction", "gap", "delta")) {
        lines.get(0).append(name + ratio + name + ratio + "_error");
      }
      for (int bin = 0; bin < curves.bins().size(); bin++) {
        DpaComparison.Result result = curves.at(bin, isReal);
        append(lines.get(bin + 1), result.correction(), result.gap(), result.delta());
      }
    }
    return String.join("\n", lines) + "\n";
  }

  static String scan(List<CrossSection> results) {
    StringBuilder text =
        new StringBuilder(
            "sqrts,born_fb,born_error,cross_section_fb,cross_section_error,correction,"
                + "correction_error,points,rescued_points,failed_points\n");
    for (CrossSection result : results) {
      Counts counts = result.counts();
      text.append(Numbers.plain(result.setup().energy()));
      append(text, result.born(), result.total(), result.correction());
      text.append("," + counts.points() + "," + counts.rescued() + "," + counts.failed() + "\n");
    }
    return text.toString();
  }

  static StringBuilder append(StringBuilder text, Estimate... estimates) {
    for (Estimate estimate : estimates) {
      text.append(',').append(estimate.value()).append(',').append(estimate.error());
    }
    return text;
  }
}
