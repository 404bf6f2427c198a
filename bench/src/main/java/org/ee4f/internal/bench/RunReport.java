package org.ee4f.internal.bench;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.List;
import org.ee4f.internal.io.text.TextTable;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.trace.source.Cost;

/**
 * The outcome of {@code ee4f bench --runs}. Its components are the fields of the JSON.
 *
 * @param format the version of that JSON
 */
public record RunReport(
    int format,
    Hardware hardware,
    String process,
    double sqrts,
    int threads,
    List<RunMeasurement> runs) {
  private static final String ROW = "%-18s %-18s %-9s %12s %10s %10s %9s %9s\n";

  /** Returns a report in the current format. */
  public static RunReport of(RunSettings settings, List<RunMeasurement> runs) {
    EnergySetup setup = settings.setups().get(0);
    return new RunReport(
        1,
        Hardware.detect(),
        setup.process().name(),
        setup.energy(),
        settings.hardware().threads(),
        List.copyOf(runs));
  }

  /** Returns the report for scripts. */
  public String json() throws JsonProcessingException {
    return BenchReport.json(this);
  }

  /** Returns the report for people. */
  public String table() {
    String title = "e+ e- -> " + process + " at " + sqrts + " GeV, threads: " + threads;
    TextTable table = new TextTable(ROW, "# " + hardware + "\n# " + title + "\n");
    table.add("part", "item", "backend", "per second", "CPU us", "kernel us", "flops", "bytes");
    for (RunMeasurement run : runs) {
      Cost work = run.work();
      table.add(
          run.part(),
          run.item(),
          run.backend(),
          Math.round(run.perSecond()),
          TextTable.fixed(1e6 * run.cpuSeconds() / (double) run.count(), 3),
          TextTable.fixed(1e6 * run.kernelSeconds() / (double) run.count(), 3),
          work == null ? "-" : work.flops(),
          work == null ? "-" : work.bytes());
    }
    return table.toString();
  }
}
