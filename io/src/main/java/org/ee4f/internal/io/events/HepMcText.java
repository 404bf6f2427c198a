package org.ee4f.internal.io.events;

import static org.ee4f.internal.io.gzip.GzipText.utf8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ee4f.internal.io.gzip.GzipText;
import org.ee4f.internal.io.text.SeventeenDigits;

/**
 * Writes events in the ASCII format of HepMC3. The beams meet in one vertex, and each resonance
 * decays in one. The events of a group share their number, which is how Rivet knows them.
 */
final class HepMcText implements EventText {
  /** What follows the events. */
  static final String TAIL = "HepMC::Asciiv3-END_EVENT_LISTING\n\n";

  private static final String HEAD =
      """
      HepMC::Version 3.01.02
      HepMC::Asciiv3-START_EVENT_LISTING
      W Default%s
      T ee4f\\|%s\\|%s
      A GenCrossSection %s %s %s %s
      A ee4f %s
      """;

  private static final int BEAMS = 2;
  private static final byte[] EVENT = utf8("E ");
  private static final byte[] WEIGHTS = utf8("\nU GEV MM\nW ");
  private static final byte[] COLLISION = utf8("V -1 0 [1,2]\n");

  /** A particle on the line with a number from 1. */
  private record Placed(int number, EventLine.Kind kind) {}

  /** A particle's attributes, and the text before and after its momentum and mass. */
  private record Surround(byte[] attributes, byte[] before, byte[] after) {
    static Surround of(Placed placed) {
      EventLine.Kind kind = placed.kind;
      String attribute = "A " + placed.number;
      String flow = (kind.code() < 0 ? " flow2 " : " flow1 ") + kind.colour() + "\n";
      String attributes =
          (kind.colour() == 0 ? "" : attribute + flow)
              + (kind.spin() == EventLine.UNKNOWN_SPIN
                  ? ""
                  : attribute + " helicity " + kind.spin() + "\n");
      int parent = kind.mother() == EventLine.NO_RESONANCE ? -1 : kind.mother();
      int status =
          switch (kind.role()) {
            case INCOMING -> 4;
            case RESONANCE -> 22;
            case OUTGOING -> 1;
          };
      String before =
          "P %s %s %s".formatted(placed.number, placed.number <= BEAMS ? 0 : parent, kind.code());
      return new Surround(utf8(attributes), utf8(before), utf8(" " + status + "\n"));
    }
  }

  private final GzipText out = new GzipText();
  private final Map<Placed, Surround> surrounds = new HashMap<>();
  private final byte[] couplings;
  private long number;
  private boolean isInGroup;

  /** Numbers its events on from those before it. */
  HepMcText(EventConstants constants, long before) {
    number = before;
    couplings =
        utf8(
            "\nA 0 alphaQCD %s\nA 0 alphaQED %s\nA 0 event_scale %s\n"
                .formatted(
                    SeventeenDigits.of(constants.alphaS()),
                    SeventeenDigits.of(constants.alpha()),
                    SeventeenDigits.of(constants.energy())));
  }

  @Override
  public void beginGroup(int real, int counter) {
    number++;
    isInGroup = true;
  }

  @Override
  public void endGroup() {
    isInGroup = false;
  }

  @Override
  public void event(List<EventLine> lines, double weight, double... named) {
    number += isInGroup ? 0 : 1;
    List<Surround> texts = new ArrayList<>();
    int vertices = 1;
    for (EventLine line : lines) {
      texts.add(surrounds.computeIfAbsent(new Placed(texts.size() + 1, line.kind()), Surround::of));
      vertices += line.kind().role() == EventLine.Role.RESONANCE ? 1 : 0;
    }
    out.fragment(EVENT).integer(number).space().integer(vertices).space().integer(lines.size());
    out.fragment(WEIGHTS).number(weight);
    Arrays.stream(named).forEach(value -> out.space().number(value));
    out.fragment(couplings);
    texts.forEach(text -> out.fragment(text.attributes));
    for (int i = 0; i < lines.size(); i++) {
      if (i == BEAMS) {
        out.fragment(COLLISION);
      }
      out.fragment(texts.get(i).before);
      for (int mu = 1; mu <= 4; mu++) {
        out.space().number(lines.get(i).momentum()[mu % 4]);
      }
      out.space().number(lines.get(i).mass()).fragment(texts.get(i).after);
    }
  }

  @Override
  public byte[] finish() {
    return out.finish();
  }

  /**
   * Returns what stands before the events. The cross section is an attribute of the run, which
   * HepMC3 gives to every event that has none.
   */
  static byte[] head(SampleSummary sample, String settings, String version) {
    return GzipText.of(
        HEAD.formatted(
            sample.named().stream().map(x -> "\\|" + x.name()).collect(Collectors.joining()),
            escaped(version),
            sample.weights().meaning(),
            SeventeenDigits.of(sample.crossSection() / FEMTOBARN_PER_PICOBARN),
            SeventeenDigits.of(sample.error() / FEMTOBARN_PER_PICOBARN),
            sample.count(),
            sample.count(),
            escaped(settings)));
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\n", "\\|");
  }
}
