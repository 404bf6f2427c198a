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
}
