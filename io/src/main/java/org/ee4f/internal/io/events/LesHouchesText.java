package org.ee4f.internal.io.events;

import static org.ee4f.internal.io.gzip.GzipText.utf8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.io.gzip.GzipText;
import org.ee4f.internal.io.text.SeventeenDigits;

/** Writes events in the Les Houches format. */
final class LesHouchesText implements EventText {
  /** What follows the events. */
  static final String TAIL = "</LesHouchesEvents>\n";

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

  private static final byte[] GROUP = utf8("<eventgroup nreal=\"");
  private static final byte[] GROUP_COUNTER = utf8("\" ncounter=\"");
  private static final byte[] GROUP_CONTENT = utf8("\">\n");
  private static final byte[] GROUP_END = utf8("</eventgroup>\n");
  private static final byte[] EVENT_END = utf8("</event>\n");
  private static final byte[] WEIGHTS_END = utf8(" </wgt>\n</rwgt>\n");

  /**
   * The text around a particle's momentum and mass.
   *
   * @param before code, status, mothers, colour and anticolour
   * @param after the lifetime and the spin
   * @param afterMassless the same after a mass of 0
   */
  private record Surround(byte[] before, byte[] after, byte[] afterMassless) {
    static Surround of(EventLine.Kind kind) {
      String origin =
          switch (kind.role()) {
            case INCOMING -> "-1 0 0";
            case RESONANCE -> "2 " + mothers(kind);
            case OUTGOING -> "1 " + mothers(kind);
          };
      String colours = kind.code() < 0 ? "0 " + kind.colour() : kind.colour() + " 0";
      String end = " 0 " + kind.spin() + "\n";
      return new Surround(
          utf8(" " + kind.code() + " " + origin + " " + colours), utf8(end), utf8(" 0" + end));
    }

    private static String mothers(EventLine.Kind kind) {
      return kind.mother() == EventLine.NO_RESONANCE ? "1 2" : kind.mother() + " " + kind.mother();
    }
  }

  private final GzipText out = new GzipText();
  private final Map<EventLine.Kind, Surround> surrounds = new HashMap<>();
  private final Map<Integer, byte[]> openings = new HashMap<>();
  private final byte[] scaleAndCouplings;

  /** What stands before each named weight. */
  private final List<byte[]> weightTags = new ArrayList<>();

  LesHouchesText(EventConstants constants) {
    for (String name : constants.weightNames()) {
      weightTags.add(
          utf8((weightTags.isEmpty() ? "<rwgt>" : " </wgt>") + "\n<wgt id=\"" + name + "\"> "));
    }
    scaleAndCouplings =
        utf8(
            " %s %s %s\n"
                .formatted(
                    SeventeenDigits.of(constants.energy()),
                    SeventeenDigits.of(constants.alpha()),
                    SeventeenDigits.of(constants.alphaS())));
  }

  @Override
  public void beginGroup(int real, int counter) {
    out.fragment(GROUP).integer(real).fragment(GROUP_COUNTER).integer(counter);
    out.fragment(GROUP_CONTENT);
  }

  @Override
  public void endGroup() {
    out.fragment(GROUP_END);
  }

  @Override
  public void event(List<EventLine> lines, double weight, double... named) {
    out.fragment(
        openings.computeIfAbsent(lines.size(), count -> utf8("<event>\n " + count + " 1 ")));
    out.number(weight).fragment(scaleAndCouplings);
    for (EventLine line : lines) {
      Surround surround = surrounds.computeIfAbsent(line.kind(), Surround::of);
      out.fragment(surround.before);
      for (int mu = 1; mu <= 4; mu++) {
        out.space().number(line.momentum()[mu % 4]);
      }
      if (line.mass() == 0) {
        out.fragment(surround.afterMassless);
      } else {
        out.space().number(line.mass()).fragment(surround.after);
      }
    }
    for (int i = 0; i < named.length; i++) {
      out.fragment(weightTags.get(i)).number(named[i]);
    }
    if (named.length > 0) {
      out.fragment(WEIGHTS_END);
    }
    out.fragment(EVENT_END);
  }

  @Override
  public byte[] finish() {
    return out.finish();
  }

  /** Returns the header, which quotes the generator's settings, and the init block. */
  static byte[] head(SampleSummary sample, String settings, String version) {

    String beam = SeventeenDigits.of(sample.energy() / 2);
    String value = SeventeenDigits.of(sample.crossSection() / FEMTOBARN_PER_PICOBARN);
    String error = SeventeenDigits.of(sample.error() / FEMTOBARN_PER_PICOBARN);
    // HepMC3 looks for the names of weights in the init block, and Pythia in the header.
    StringBuilder names = new StringBuilder();
    StringBuilder weights = new StringBuilder();
    for (SampleSummary.NamedWeight named : sample.named()) {
      names.append("<weightinfo name=\"" + named.name() + "\"/>\n");
      weights.append(
          "<weight id=\"" + named.name() + "\">" + escaped(named.meaning()) + "</weight>\n");
    }
    return GzipText.of(
        HEAD.formatted(
            sample.weights().meaning(),
            escaped(settings),
            weights.isEmpty() ? "" : "<initrwgt>\n" + weights + "</initrwgt>\n",
            beam,
            beam,
            switch (sample.weights()) {
              case UNIT -> 3;
              case SIGNED -> -3;
              case PICOBARN -> -4;
            },
            value,
            error,
            names,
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

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
