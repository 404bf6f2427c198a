package org.ee4f.internal.run.output;

import static org.ee4f.internal.run.output.Svg.escaped;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ee4f.Input;
import org.ee4f.internal.physics.analysis.Histogram;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.Slopes;
import org.ee4f.run.Bin;

/** {@code report.html}: one file that needs no other and no network. */
record HtmlReport(RunSettings settings, String backend) {
  private static final Pattern PLUS_MINUS = Pattern.compile("(?<=^[-+\\d.e]{1,40} )\\+-");

  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 1140px; margin: 2em auto;
             padding: 0 1em; color: #1b1b1b; background: #fff; }
      table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th, td { padding: .2em 1em; text-align: right; border-bottom: 1px solid #ddd; }
      th:first-child, td:first-child { text-align: left; padding-left: 0; }
      img { width: 560px; max-width: 100%; margin: 0 0 1em; }
      """;

  String ofEnergy(CrossSection result) {
    StringBuilder body = new StringBuilder(table(Summary.PART_HEADER, Summary.partRows(result)));
    if (result.setup().process().hasTable()) {
      body.append("<h2>Final states</h2>\n")
          .append(table(Summary.STATE_HEADER, Summary.stateRows(result)));
    }
    if (!result.variations().isEmpty()) {
      body.append("<h2>Variations</h2>\n")
          .append(table(Summary.VARIATION_HEADER, Summary.variationRows(result)));
    }
    body.append("<p>" + escaped(Summary.counts(result)) + "</p>\n<h2>Distributions</h2>\n");
    List<Histogram> histograms = result.setup().analysis().histograms();
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < histograms.size(); i++) {
      Histogram histogram = histograms.get(i);
      String unit = histogram.unit();
      plots.add(
          new Plot(
              histogram.label() + (unit.isEmpty() ? "" : " [" + unit + "]"),
              "dσ/d" + histogram.label() + (unit.isEmpty() ? " [fb]" : " [fb/" + unit + "]"),
              result.setup().order(),
              result.bins(i),
              DpaCurves.of(result, i)));
    }
    body.append(images(plots)).append("<h2>Settings</h2>\n");
    List<List<String>> rows = new ArrayList<>();
    flatten("", SettledCard.of(settings, backend, result.setup()), rows);
    return page(
        Summary.title(result.setup()), result.setup(), body + table(List.of("key", "value"), rows));
  }

  String ofScan(List<CrossSection> results) {
    List<Bin> points = new ArrayList<>();
    List<String> links = new ArrayList<>();
    for (CrossSection result : results) {
      double energy = result.setup().energy();
      points.add(new Bin(energy, energy, result.born(), result.total(), result.correction()));
      links.add(
          "<a href=\"%s/report.html\">%s</a>"
              .formatted(ResultFiles.energyFolder(result), Numbers.plain(energy)));
    }
    EnergySetup first = results.get(0).setup();
    List<Plot> plots =
        new ArrayList<>(
            List.of(new Plot("√s [GeV]", "σ [fb]", first.order(), points, Optional.empty())));
    slopePlot(results, Input.MW, "∂σ/∂M_W [fb/GeV]").ifPresent(plots::add);
    slopePlot(results, Input.GW, "∂σ/∂Γ_W [fb/GeV]").ifPresent(plots::add);
    return page(
        Summary.title(settings, first),
        first,
        images(plots)
            + table(Summary.SCAN_HEADER, results.stream().map(Summary::scanRow).toList())
            + "<p>Distributions and settings at "
            + String.join(", ", links)
            + " GeV.</p>\n");
  }

  private static Optional<Plot> slopePlot(List<CrossSection> results, Input input, String label) {
    List<Bin> points =
        results.stream()
            .flatMap(
                x ->
                    Slopes.of(x, input).stream()
                        .map(
                            slope ->
                                new Bin(
                                    x.setup().energy(), x.setup().energy(), slope, slope, slope)))
            .toList();
    return points.isEmpty()
        ? Optional.empty()
        : Optional.of(Plot.ofCurve("√s [GeV]", label, points));
  }

  /** Links to the report of each process. */
  String ofProcesses(List<CrossSection> results) {
    String links =
        results.stream()
            .map(x -> x.setup().process())
            .map(
                x ->
                    "<li><a href=\"%s/report.html\">%s</a></li>\n"
                        .formatted(escaped(ResultFiles.processFolder(x)), escaped(x.name())))
            .distinct()
            .collect(Collectors.joining());
    return page(
        "e+ e- -> 4 fermions",
        results.get(0).setup(),
        "<ul>\n" + links + "</ul>\n<p>All numbers are in <a href=\"grid.csv\">grid.csv</a>.</p>\n");
  }

  private String page(String title, EnergySetup setup, String body) {
    String heading = escaped(title.replace("e+ e- ->", "e⁺e⁻ →"));
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        <h1>%s</h1>
        <p>%s</p>
        %s<p>ee4f %s. Errors are one standard deviation of the integration.</p>
        </body>
        </html>
        """
        .formatted(
            heading,
            STYLE,
            heading,
            escaped(Summary.conditions(settings, setup)),
            body,
            escaped(Version.text()));
  }

  private static String images(List<Plot> plots) {
    StringBuilder html = new StringBuilder();
    for (Plot plot : plots) {
      html.append(
          "<img alt=\"" + escaped(plot.heightLabel()) + "\" src=\"data:image/svg+xml;base64,");
      html.append(Base64.getEncoder().encodeToString(plot.svg().getBytes(StandardCharsets.UTF_8)))
          .append("\">\n");
    }
    return html.toString();
  }

  private static void flatten(String prefix, JsonNode table, List<List<String>> rows) {
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      if (entry.getValue().isObject()) {
        flatten(prefix + entry.getKey() + ".", entry.getValue(), rows);
      } else if (entry.getValue().isArray()) {
        entry
            .getValue()
            .forEach(
                one ->
                    rows.add(
                        List.of(
                            prefix + entry.getKey(),
                            one.isObject() ? one.toString() : one.asText())));
      } else {
        rows.add(List.of(prefix + entry.getKey(), entry.getValue().asText()));
      }
    }
  }

  private static String table(List<String> header, List<List<String>> rows) {
    StringBuilder html = new StringBuilder("<table>\n").append(row("th", header));
    rows.forEach(cells -> html.append(row("td", cells)));
    return html.append("</table>\n").toString();
  }

  private static String row(String tag, List<String> cells) {
    StringBuilder html = new StringBuilder("<tr>");
    for (String cell : cells) {
      html.append(
          "<" + tag + ">" + escaped(PLUS_MINUS.matcher(cell).replaceAll("±")) + "</" + tag + ">");
    }
    return html.append("</tr>\n").toString();
  }
}
