package org.ee4f.internal.io.yoda;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.ee4f.internal.io.text.SeventeenDigits;

/**
 * Histograms in the text format of YODA 2. In each bin sumW is the cross section in fb and sumW2
 * its squared error; the moments are those of the bin's centre, and numEntries is sumW²/sumW2.
 */
public final class YodaText {
  private YodaText() {}

  /** Returns the text of a file. */
  public static String of(List<YodaHistogram> histograms) {
    StringBuilder text = new StringBuilder();
    histograms.forEach(histogram -> append(text, histogram));
    return text.toString();
  }

  private static void append(StringBuilder text, YodaHistogram histogram) {
    String path = histogram.path();
    double[] edges = histogram.edges();
    text.append("BEGIN YODA_HISTO1D_V3 " + path + "\nPath: " + path + "\n");
    text.append("Title: \"" + histogram.title() + "\"\nType: Histo1D\n---\n");
    text.append("Edges(A1): [" + joined(", ", edges) + "]\n");
    text.append("# sumW\tsumW2\tsumW(A1)\tsumW2(A1)\tnumEntries\n");
    for (int slot = 0; slot < histogram.values().length; slot++) {
      double centre = (edges[Math.max(slot - 1, 0)] + edges[Math.min(slot, edges.length - 1)]) / 2;
      double sum = histogram.values()[slot];
      double variance = histogram.errors()[slot] * histogram.errors()[slot];
      double entries = variance > 0 ? sum * sum / variance : 0;
      text.append(joined("\t", sum, variance, sum * centre, sum * centre * centre, entries));
      text.append('\n');
    }
    text.append("END YODA_HISTO1D_V3\n\n");
  }

  private static String joined(String separator, double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(SeventeenDigits::of)
        .collect(Collectors.joining(separator));
  }
}
