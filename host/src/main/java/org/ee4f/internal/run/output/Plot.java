package org.ee4f.internal.run.output;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ee4f.internal.run.setup.PerturbativeOrder;
import org.ee4f.run.Bin;
import org.ee4f.run.Estimate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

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
  private static final int WIDTH = 560;
  private static final int PIXEL_RATIO = 2;
  private static final Color BORN = new Color(0x1f5fa8);
  private static final Color CORRECTED = new Color(0xc8401e);

  private static final Color DPA = new Color(0x1b7f3b);
  private static final Color DPA_REAL = new Color(0xb08ad6);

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

  byte[] png() {
    NumberAxis domain = axis(axisLabel);
    domain.setTickLabelInsets(new RectangleInsets(2, 12, 2, 12));
    if (!isScan()) {
      domain.setRange(bins.get(0).low(), bins.get(bins.size() - 1).high());
    }
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot(domain);
    panels.setGap(10);
    XYPlot above = panel(heightLabel);
    ((NumberAxis) above.getRangeAxis()).setAutoRangeIncludesZero(true);
    addCurve(above, firstName, bins, Bin::born, BORN);
    panels.add(above, 3);
    if (order != PerturbativeOrder.BORN) {
      addCurve(above, order.key(), bins, Bin::crossSection, CORRECTED);
      XYPlot below = correctionPanel();
      panels.add(below, 2);
      dpa.ifPresent(curves -> panels.add(compared(below, curves), 2));
    }
    LegendItemCollection legend = above.getLegendItems();
    dpa.ifPresent(curves -> legend.addAll(panels.getSubplots().get(2).getLegendItems()));
    panels.setFixedLegendItems(legend);
    JFreeChart chart = new JFreeChart(panels);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(0, 0, 0, 12));
    chart.getLegend().setPosition(RectangleEdge.TOP);
    chart.getLegend().setItemFont(font(13));
    return encode(chart, order == PerturbativeOrder.BORN ? 380 : dpa.isPresent() ? 720 : 540);
  }

  private boolean isScan() {
    return bins.get(0).low() == bins.get(0).high();
  }

  /** Adds the approximations to the panel of δ, and returns that of Δ. */
  private XYPlot compared(XYPlot corrections, DpaCurves curves) {
    addCurve(corrections, "DPA", curves.corrections(false), Plot::percent, DPA);
    addCurve(corrections, "DPA (real)", curves.corrections(true), Plot::percent, DPA_REAL);
    XYPlot deltas = panel("Δ = ee4f/DPA − 1 [%]");
    addCurve(deltas, "DPA", curves.deltas(false), Plot::percent, DPA);
    addCurve(deltas, "DPA (real)", curves.deltas(true), Plot::percent, DPA_REAL);
    setRange(deltas, Stream.of(false, true).flatMap(x -> curves.deltas(x).stream()).toList());
    return deltas;
  }

  private static Estimate percent(Bin bin) {
    return Numbers.percent(bin.correction());
  }

  private XYPlot correctionPanel() {
    XYPlot below = panel("δ [%]");
    addCurve(below, "δ", bins, Plot::percent, CORRECTED);
    setRange(below, bins);
    return below;
  }

  private void setRange(XYPlot below, List<Bin> ratios) {
    List<Estimate> known =
        ratios.stream()
            .map(Plot::percent)
            .filter(correction -> Double.isFinite(correction.value()))
            .sorted(Comparator.comparingDouble(Estimate::error))
            .toList();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (Estimate correction : known) {
      if (isScan() || correction.error() <= NOISY * known.get(known.size() / 2).error()) {
        low = Math.min(low, correction.value() - correction.error());
        high = Math.max(high, correction.value() + correction.error());
      }
    }
    if (low < high) {
      below.getRangeAxis().setRange(low - (high - low) / 10, high + (high - low) / 10);
    }
  }

  private XYPlot panel(String label) {
    DeviationRenderer renderer = new DeviationRenderer(true, isScan());
    renderer.setAlpha(0.25f);
    XYPlot panel = new XYPlot(new YIntervalSeriesCollection(), null, axis(label), renderer);
    panel.setDomainGridlinePaint(Color.LIGHT_GRAY);
    panel.setRangeGridlinePaint(Color.LIGHT_GRAY);
    return panel;
  }

  private static void addCurve(
      XYPlot panel, String name, List<Bin> steps, Function<Bin, Estimate> height, Color colour) {
    YIntervalSeries series = new YIntervalSeries(name, false, true);
    for (Bin bin : steps) {
      Estimate y = height.apply(bin);
      for (double x : new double[] {bin.low(), bin.high()}) {
        series.add(x, y.value(), y.value() - y.error(), y.value() + y.error());
      }
    }
    YIntervalSeriesCollection curves = (YIntervalSeriesCollection) panel.getDataset();
    int index = curves.getSeriesCount();
    curves.addSeries(series);
    DeviationRenderer renderer = (DeviationRenderer) panel.getRenderer();
    renderer.setSeriesPaint(index, colour);
    renderer.setSeriesFillPaint(index, colour);
    renderer.setSeriesStroke(index, new BasicStroke(1.5f));
  }

  private static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    axis.setAutoRangeIncludesZero(false);
    axis.setStandardTickUnits(NumberAxis.createStandardTickUnits(Locale.ROOT));
    axis.setLabelFont(font(14));
    axis.setTickLabelFont(font(12));
    return axis;
  }

  private static Font font(int size) {
    return new Font(Font.SANS_SERIF, Font.PLAIN, size);
  }

  private static byte[] encode(JFreeChart chart, int height) {
    BufferedImage image =
        new BufferedImage(PIXEL_RATIO * WIDTH, PIXEL_RATIO * height, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PIXEL_RATIO, PIXEL_RATIO);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
    graphics.dispose();
    return Png.of(image);
  }
}
