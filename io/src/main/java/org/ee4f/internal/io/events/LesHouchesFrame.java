package org.ee4f.internal.io.events;

import java.util.stream.Collectors;
import org.ee4f.internal.io.gzip.GzipText;
import org.ee4f.internal.io.text.SeventeenDigits;

/** What stands before and after the events of a Les Houches file, each as a gzip member. */
final class LesHouchesFrame {
  private static final String HEAD =
      """
      <LesHouchesEvents version="3.0">
      <header>
      <!-- %s -->
      <ee4f>
      %s
      </ee4f>
      %s</header>
      <init>
       -11 11 %s %s 0 0 0 0 %s 1
       %s %s 1 1
      %s<generator name="ee4f" version="%s">hep-ph/0505042</generator>
      <xsecinfo neve="%s" totxsec="%s" xsecerr="%s" %s/>
      </init>
      """;

  private LesHouchesFrame() {}

  /** Returns the header, which quotes the generator's settings, and the init block. */
  static byte[] head(SampleSummary sample, String settings, String version) {

    String beam = SeventeenDigits.of(sample.energy() / 2);
    String value = SeventeenDigits.of(sample.crossSection() / EventText.FEMTOBARN_PER_PICOBARN);
    String error = SeventeenDigits.of(sample.error() / EventText.FEMTOBARN_PER_PICOBARN);
    return GzipText.of(
        HEAD.formatted(
            sample.weights().meaning(),
            escaped(settings),
            sample.named().isEmpty()
                ? ""
                : sample.named().stream()
                    .map(
                        x ->
                            "<weight id=\"%s\">%s</weight>\n"
                                .formatted(x.name(), escaped(x.meaning())))
                    .collect(Collectors.joining("", "<initrwgt>\n", "</initrwgt>\n")),
            beam,
            beam,
            switch (sample.weights()) {
              case UNIT -> 3;
              case SIGNED -> -3;
              case PICOBARN -> -4;
            },
            value,
            error,
            // HepMC3 looks for the names of weights here, and Pythia in the header.
            sample.named().stream()
                .map(x -> "<weightinfo name=\"" + x.name() + "\"/>\n")
                .collect(Collectors.joining()),
            escaped(version),
            sample.count(),
            value,
            error,
            switch (sample.weights()) {
              case UNIT -> "maxweight=\"1\" meanweight=\"1\" negweights=\"no\" varweights=\"no\"";
              case SIGNED -> "maxweight=\"1\" negweights=\"yes\" varweights=\"no\"";
              case PICOBARN -> "meanweight=\"" + value + "\" negweights=\"yes\" varweights=\"yes\"";
            }));
  }

  /** Returns the end of the file. */
  static byte[] tail() {
    return GzipText.of("</LesHouchesEvents>\n");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
