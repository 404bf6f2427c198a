package org.ee4f.internal.validation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** For each check, how many points of all samples have a number of correct digits. */
final class DigitsPlot {
  /** Okabe and Ito's colours, which the colour-blind can tell apart. */
  private static final List<Integer> COLOURS =
      List.of(0x009E73, 0x56B4E9, 0xE69F00, 0x0072B2, 0xD55E00, 0xCC79A7, 0x000000);

  private DigitsPlot() {}

  static byte[] png(ValidationReport report) throws IOException {
    XYSeriesCollection lines = new XYSeriesCollection();
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
    long most = 1;
    for (Check check : Check.values()) {
      long[] counts = counts(report, check);
      XYSeries line = new XYSeries(check.key());
      for (int digits = 0; digits < counts.length; digits++) {
        line.add(digits, counts[digits] == 0 ? null : Long.valueOf(counts[digits]));
      }
      most = Math.max(most, Arrays.stream(counts).max().orElseThrow());
      renderer.setSeriesPaint(
          lines.getSeriesCount(), new Color(COLOURS.get(lines.getSeriesCount())));
      renderer.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(2));
      lines.addSeries(line);
    }
    NumberAxis digits = new NumberAxis("correct digits, in units of born (17: no difference)");
    digits.setRange(-0.5, ErrorTally.ALL_DIGITS + 0.5);
    digits.setTickUnit(new NumberTickUnit(1));
    LogAxis points = new LogAxis("points");
    points.setNumberFormatOverride(NumberFormat.getIntegerInstance(Locale.ROOT));
    points.setTickUnit(new NumberTickUnit(1));
    points.setRange(0.7, 2.0 * most);
    JFreeChart chart = new JFreeChart(new XYPlot(lines, digits, points, renderer));
    chart.setBackgroundPaint(Color.WHITE);
    return ChartUtils.encodeAsPNG(chart.createBufferedImage(880, 440));
  }

  private static long[] counts(ValidationReport report, Check check) {
    long[] counts = new long[ErrorTally.ALL_DIGITS + 1];
    for (ValidationReport.Sample sample : report.samples()) {
      ValidationReport.Errors errors = sample.checks().get(check.key());
      if (errors != null) {
        Arrays.setAll(counts, digits -> counts[digits] + errors.digits().get(digits));
      }
    }
    return counts;
  }
}
