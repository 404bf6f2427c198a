package org.ee4f.internal.run.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;

/**
 * Panels below each other that share their horizontal axis. They are text, since compute nodes
 * often lack fonts, and Java's graphics take longer to start than a short run.
 */
final class Svg {
  private static final int WIDTH = 560;
  private static final int LEFT = 76;
  private static final int INNER = WIDTH - LEFT - 16;
  private static final int GAP = 14;

  /** The values at the ends of an axis of some pixels. */
  private record Axis(double low, double high, int pixels) {
    static Axis around(double low, double high, double margin, int pixels) {
      double room = low < high ? margin * (high - low) : Math.max(Math.abs(low) / 10, 1e-9);
      return low <= high
          ? new Axis(low == 0 && high > 0 ? 0 : low - room, high + room, pixels)
          : new Axis(-1, 1, pixels);
    }

    double at(double value) {
      return Math.rint(10 * pixels * Math.max(-1, Math.min(2, (value - low) / (high - low)))) / 10;
    }

    /** Returns multiples of 1, 2 or 5 times a power of ten, at least some pixels apart. */
    List<BigDecimal> ticks(int apart) {
      BigDecimal least =
          new BigDecimal((high - low) * apart / pixels, new MathContext(1, RoundingMode.UP));
      int digit = least.unscaledValue().intValue();
      BigDecimal step = BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, least.scale());
      return LongStream.rangeClosed(
              (long) Math.ceil(low / step.doubleValue()),
              (long) Math.floor(high / step.doubleValue()))
          .limit(pixels)
          .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros())
          .toList();
    }
  }

  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> legend = new LinkedHashMap<>();
  private final Axis across;
  private final boolean marksPoints;
  private Axis upwards = new Axis(0, 1, 0);
  private int top = GAP;

  Svg(double low, double high, boolean marksPoints) {
    across = Axis.around(low, high, marksPoints ? 0.05 : 0, INNER);
    this.marksPoints = marksPoints;
  }

  /** Begins a panel that shows some values with their errors. */
  void panel(String label, int height, List<Estimate> shown) {
    DoubleSummaryStatistics range =
        shown.stream()
            .flatMapToDouble(
                x -> DoubleStream.of(x.value(), x.value() - x.error(), x.value() + x.error()))
            .filter(Double::isFinite)
            .summaryStatistics();
    body.append(body.isEmpty() ? "" : "</svg>");
    top += upwards.pixels + GAP;
    upwards = Axis.around(range.getMin(), range.getMax(), 0.08, height);
    StringBuilder grid = new StringBuilder();
    across
        .ticks(48)
        .forEach(
            tick ->
                grid.append('M')
                    .append(across.at(tick.doubleValue()))
                    .append(",0v")
                    .append(height));
    for (BigDecimal tick : upwards.ticks(26)) {
      grid.append("M0,").append(y(tick.doubleValue())).append('h').append(INNER);
      text(LEFT - 6, top + y(tick.doubleValue()) + 4, "text-anchor='end'", number(tick));
    }
    text(-top - height / 2.0, 16, "font-size='14' transform='rotate(-90)'", label);
    body.append("<svg x='" + LEFT + "' width='" + INNER + "' y='")
        .append(top)
        .append("' height='")
        .append(height)
        .append("'>");
    path(grid, "stroke='#ddd'");
    body.append("<rect width='100%' height='100%' fill='none' stroke='#666'/>");
  }

  private double y(double value) {
    return Math.rint(10 * (upwards.pixels - upwards.at(value))) / 10;
  }

  /** Draws some bins into the latest panel. One without a value is a gap. */
  void curve(String name, String colour, List<Bin> bins, Function<Bin, Estimate> height) {
    legend.putIfAbsent(name, colour);
    StringBuilder line = new StringBuilder();
    StringBuilder bands = new StringBuilder();
    char move = 'M';
    for (Bin bin : bins) {
      Estimate own = height.apply(bin);
      if (Double.isFinite(own.value())) {
        double error = Double.isFinite(own.error()) ? own.error() : 0;
        double left = across.at(bin.low());
        double right = across.at(bin.high());
        double mark = marksPoints ? 2 : 0;
        line.append(move).append(left).append(',').append(y(own.value())).append('H').append(right);
        bands
            .append('M')
            .append(left - mark)
            .append(',')
            .append(y(own.value() + error) - mark)
            .append('H')
            .append(right + mark)
            .append('V')
            .append(y(own.value() - error) + mark)
            .append('H')
            .append(left - mark);
      }
      move = Double.isFinite(own.value()) ? 'L' : 'M';
    }
    path(bands, "fill='" + colour + (marksPoints ? "'" : "' opacity='.25'"));
    path(line, "fill='none' stroke-width='1.5' stroke='" + colour + "'");
  }

  /** Returns the picture, with the label of the horizontal axis. */
  String finish(String label) {
    int bottom = top + upwards.pixels;
    body.append("</svg>");
    across
        .ticks(48)
        .forEach(tick -> text(LEFT + across.at(tick.doubleValue()), bottom + 16, "", number(tick)));
    text(LEFT + INNER / 2.0, bottom + 38, "font-size='14'", label);
    body.append("<text x='" + (LEFT + INNER / 2) + "' y='18' font-size='13'>");
    legend.forEach(
        (name, colour) ->
            body.append("<tspan dx='12' fill='")
                .append(colour)
                .append("'>— ")
                .append(escaped(name))
                .append("</tspan>"));
    return "<svg xmlns='http://www.w3.org/2000/svg' width='"
        + WIDTH
        + "' height='"
        + (bottom + 48)
        + "' font-family='sans-serif' font-size='12' text-anchor='middle'><rect width='100%' height='100%' fill='#fff'/>"
        + body
        + "</text></svg>";
  }

  private void path(CharSequence outline, String style) {
    body.append("<path d='").append(outline).append("' ").append(style).append("/>");
  }

  private void text(double x, double y, String style, String text) {
    body.append("<text x='")
        .append(x)
        .append("' y='")
        .append(y)
        .append("' ")
        .append(style)
        .append('>')
        .append(escaped(text))
        .append("</text>");
  }

  private static String number(BigDecimal value) {
    return Math.abs(value.scale()) > 5 ? value.toString() : value.toPlainString();
  }

  /** Returns a text as XML and HTML have it. */
  static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
