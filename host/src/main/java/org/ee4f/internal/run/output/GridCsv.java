package org.ee4f.internal.run.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ee4f.internal.physics.analysis.Analysis;
import org.ee4f.internal.run.card.SettledCard;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Variation;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.VariedSection;
import org.ee4f.run.Estimate;

/**
 * {@code grid.csv}: a row for each process, energy and set of inputs. And the variations of a
 * histogram.
 */
final class GridCsv {
  private static final String NOMINAL = "nominal";
  private static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  private GridCsv() {}

  /** Has a column for mw, gw and any other input that varies. */
  static String of(List<CrossSection> results) {
    EnergySetup first = results.get(0).setup();
    List<String> inputs =
        Stream.concat(
                Stream.of("mw", "gw"),
                first.variations().stream()
                    .flatMap(x -> x.set().properties().stream())
                    .map(Map.Entry::getKey))
            .distinct()
            .toList();
    StringBuilder text =
        new StringBuilder(
            "process,sqrts,variation,"
                + String.join(",", inputs)
                + ",cross_section_fb,cross_section_error,ratio,ratio_error,born_fb,born_error,sigma_hat_fb,sigma_hat_error,sigma_hat_ratio,sigma_hat_ratio_error\n");
    for (CrossSection result : results) {
      EnergySetup setup = result.setup();
      Estimate one = new Estimate(1, 0);
      text.append(
          Csv.row(
              start(setup, NOMINAL, inputs, SettledCard.variable(setup.inputs(), setup.process())),
              result.total(),
              one,
              result.born(),
              result.hat().map(CrossSection::total).orElse(UNKNOWN),
              result.hat().isPresent() ? one : UNKNOWN));
      for (int number = 0; number < setup.variations().size(); number++) {
        Variation variation = setup.variations().get(number);
        VariedSection varied = result.variation(number);
        Optional<VariedSection> hat = result.hatOfVariation(number);
        JsonNode values = SettledCard.variable(variation.inputs(), variation.process());
        text.append(
            Csv.row(
                start(setup, variation.name(), inputs, values),
                varied.total(0),
                varied.ratio(0),
                result.bornOfVariation(number),
                hat.map(x -> x.total(0)).orElse(UNKNOWN),
                hat.map(x -> x.ratio(0)).orElse(UNKNOWN)));
      }
    }
    return text.toString();
  }

  private static List<?> start(
      EnergySetup setup, String name, List<String> inputs, JsonNode values) {
    List<String> own = inputs.stream().map(key -> values.path(key).asText("NaN")).toList();
    return List.of(setup.process().name(), Numbers.plain(setup.energy()), name, own);
  }

  static String histogram(CrossSection result, int index) {
    Analysis analysis = result.setup().analysis();
    double[] edges = analysis.histograms().get(index).edges();
    StringBuilder text =
        new StringBuilder(
            "variation,low,high,cross_section,cross_section_error,ratio,ratio_error\n");
    for (VariedSection varied : result.variations()) {
      for (int bin = 1; bin < edges.length; bin++) {
        int slot = analysis.firstSlot(index) + bin;
        Estimate height =
            CrossSection.scaled(varied.total(slot), 1 / (edges[bin] - edges[bin - 1]));
        String name = varied.variation().name();
        text.append(Csv.row(name, edges[bin - 1], edges[bin], height, varied.ratio(slot)));
      }
    }
    return text.toString();
  }
}
