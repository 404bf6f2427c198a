package org.ee4f.internal.bench;

import static org.ee4f.internal.io.text.TextTable.fixed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.util.List;
import org.ee4f.internal.io.text.TextTable;

/**
 * The outcome of {@code ee4f bench}. Its components are the fields of the JSON.
 *
 * @param format the version of that JSON
 */
public record BenchReport(
    int format,
    Hardware hardware,
    String process,
    String workload,
    int threads,
    List<Measurement> results) {
  private static final String ROW = "%-7s %-10s %7s %13s %14s %8s %7s\n";

  /** Returns a report in the current format. */
  public static BenchReport of(
      Hardware hardware, Workload workload, int threads, List<Measurement> results) {
    return new BenchReport(
        1,
        hardware,
        workload.finalState().toString(),
        workload.description(),
        threads,
        List.copyOf(results));
  }

  /** Returns the report for scripts. */
  public String json() throws JsonProcessingException {
    return json(this);
  }

  static String json(Record report) throws JsonProcessingException {
    return new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .writerWithDefaultPrettyPrinter()
            .writeValueAsString(report)
        + "\n";
  }

  /** Returns the report for people. */
  public String table() {
    TextTable table = new TextTable(ROW, "# " + hardware + "\n# " + title() + "\n");
    table.add("kernel", "backend", "batch", "points/s", "CPU us/point", "rescued", "failed");
    for (Measurement m : results) {
      boolean loop = m.kernel() == BenchKernel.LOOP;
      table.add(
          m.kernel(),
          m.backend(),
          m.batchSize(),
          fixed(m.pointsPerSecond(), m.pointsPerSecond() < 100 ? 1 : 0),
          fixed(1e6 * m.cpuSeconds() / m.points(), 3),
          loop ? fixed(100 * m.rescuedShare(), 2) + "%" : "-",
          loop ? m.failedPoints() : "-");
    }
    return table.toString();
  }

  String title() {
    return "e+ e- -> %s, %s, %s thread%s"
        .formatted(process, workload, threads, threads == 1 ? "" : "s");
  }
}
