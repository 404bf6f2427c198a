package org.ee4f.internal.io.events;

import java.util.stream.Collectors;
import org.ee4f.internal.io.gzip.GzipText;
import org.ee4f.internal.io.text.SeventeenDigits;

/**
 * What stands before and after the events of a HepMC3 file. The cross section is an attribute of
 * the run, which HepMC3 gives to every event that has none.
 */
final class HepMcFrame {
  private static final String HEAD =
      """
      HepMC::Version 3.01.02
      HepMC::Asciiv3-START_EVENT_LISTING
      W Default%s
      T ee4f\\|%s\\|%s
      A GenCrossSection %s %s %s %s
      A ee4f %s
      """;

  private HepMcFrame() {}

  static byte[] head(SampleSummary sample, String settings, String version) {
    return GzipText.of(
        HEAD.formatted(
            sample.named().stream().map(x -> "\\|" + x.name()).collect(Collectors.joining()),
            escaped(version),
            sample.weights().meaning(),
            SeventeenDigits.of(sample.crossSection() / EventText.FEMTOBARN_PER_PICOBARN),
            SeventeenDigits.of(sample.error() / EventText.FEMTOBARN_PER_PICOBARN),
            sample.count(),
            sample.count(),
            escaped(settings)));
  }

  static byte[] tail() {
    return GzipText.of("HepMC::Asciiv3-END_EVENT_LISTING\n\n");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\|");
  }
}
