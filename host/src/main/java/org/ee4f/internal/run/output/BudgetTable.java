package org.ee4f.internal.run.output;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.ee4f.Input;
import org.ee4f.internal.run.card.BudgetCard;
import org.ee4f.internal.run.statistics.CrossSection;
import org.ee4f.internal.run.statistics.Slopes;
import org.ee4f.internal.run.store.AtomicFile;
import org.ee4f.run.Estimate;

/** The uncertainties of some cross sections, and the shifts of M_W that would make up for them. */
public record BudgetTable(List<BudgetCard.Source> sources, List<CrossSection> results) {
  static final String FILE = "budget.csv";

  private static final double MEV = 1000;
  private static final String LAYOUT = "%-22s %22s %20s %8s\n";

  /**
   * A relative change of σ, and the change in MeV of the M_W that a fit of the same data would
   * find.
   */
  private record Row(String name, Estimate change, Estimate shift, double share) {}

  private List<Row> rows(CrossSection result) {
    double toMass =
        -MEV * result.total().value() / Slopes.of(result, Input.MW).orElseThrow().value();
    List<Row> rows = new ArrayList<>();
    Map<String, Estimate> largest = new LinkedHashMap<>();
    for (BudgetCard.Source source : sources) {
      Estimate ratio =
          result.variations().stream()
              .filter(x -> x.variation().name().equals(source.name()))
              .findAny()
              .orElseThrow()
              .ratio(0);
      Estimate change = Numbers.lessOne(ratio);
      Estimate shift = new Estimate(change.value() * toMass, change.error() * Math.abs(toMass));
      rows.add(new Row(source.name(), change, shift, source.share()));
      largest.merge(
          source.group(),
          CrossSection.scaled(change, source.share()),
          BinaryOperator.maxBy(Comparator.comparingDouble(x -> Math.abs(x.value()))));
    }
    double total =
        Math.sqrt(largest.values().stream().mapToDouble(x -> x.value() * x.value()).sum());
    double spread =
        largest.values().stream().mapToDouble(x -> Math.abs(x.value()) * x.error()).sum();
    Estimate all = new Estimate(total, spread / total);
    rows.add(new Row("total", all, CrossSection.scaled(all, Math.abs(toMass)), 1));
    return rows;
  }

  /** Returns the table for the terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (CrossSection result : results) {
      text.append(text.isEmpty() ? "" : "\n")
          .append(Summary.title(result.setup()))
          .append(": ")
          .append(Numbers.withError(result.total()))
          .append(" fb, with the slope ")
          .append(Numbers.withError(Slopes.of(result, Input.MW).orElseThrow()))
          .append(" fb/GeV in mw\n\n");
      text.append(LAYOUT.formatted("source", "cross section/%", "mw/MeV", "counted"));
      for (Row row : rows(result)) {
        String change = Numbers.inPercent(row.change);
        String shift = Numbers.withError(row.shift);
        text.append(LAYOUT.formatted(row.name, change, shift, Numbers.plain(row.share)));
      }
    }
    return text.toString();
  }

  /** Writes {@code budget.csv}. */
  public void write(Path folder) throws IOException {
    StringBuilder text =
        new StringBuilder(
            "process,sqrts,source,change,change_error,mw_shift_mev,mw_shift_error,counted\n");
    for (CrossSection result : results) {
      String process = result.setup().process().name();
      String energy = Numbers.plain(result.setup().energy());
      for (Row row : rows(result)) {
        text.append(Csv.row(process, energy, row.name, row.change, row.shift, row.share));
      }
    }
    AtomicFile.write(folder.resolve(FILE), text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
