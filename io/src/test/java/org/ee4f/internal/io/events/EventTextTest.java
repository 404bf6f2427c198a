package org.ee4f.internal.io.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.ee4f.internal.io.events.EventLine.Kind;
import org.ee4f.internal.io.events.EventLine.Role;
import org.junit.jupiter.api.Test;

class EventTextTest {
  private static final EventConstants CONSTANTS =
      new EventConstants(230, 0x1p-7, 0.125, List.of(EventText.LOOP_WEIGHT));
  private static final List<EventLine> LINES =
      List.of(
          line(new Kind(-11, Role.INCOMING, 0, 0, 9), 0, 115, 0, 0, 115),
          line(new Kind(11, Role.INCOMING, 0, 0, 9), 0, 115, 0, 0, -115),
          line(new Kind(24, Role.RESONANCE, 0, 0, 9), 80, 115, 15, 70, 40),
          line(new Kind(2, Role.OUTGOING, 3, 501, -1), 0.25, 70, 20, 30, 60),
          line(new Kind(-1, Role.OUTGOING, 3, 501, 1), 0.25, 45, -5, 40, -20),
          line(new Kind(22, Role.OUTGOING, 0, 0, 9), 0, 0.5, 0, -0.5, 0));

  private static EventLine line(Kind kind, double mass, double... momentum) {
    return new EventLine(kind, momentum, mass);
  }

  /** Returns the text without the zeros that pad each number to 17 digits. */
  private static String shortened(byte[] member) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(member))) {
      return new String(in.readAllBytes(), UTF_8).replaceAll("(?<=\\.\\d{0,16})0+(?=e)", "");
    }
  }

  private static String group(EventFormat format) throws IOException {
    EventText text = format.text(CONSTANTS, 6);
    text.beginGroup(1, 10);
    text.event(LINES, -2.5, 0.75);
    text.endGroup();
    return shortened(text.finish());
  }

  @Test
  void aLesHouchesGroupHasItsLayout() throws IOException {
    assertEquals(
        """
        <eventgroup nreal="1" ncounter="10">
        <event>
         6 1 -2.5e+00 2.3e+02 7.8125e-03 1.25e-01
         -11 -1 0 0 0 0 0.e+00 0.e+00 1.15e+02 1.15e+02 0 0 9
         11 -1 0 0 0 0 0.e+00 0.e+00 -1.15e+02 1.15e+02 0 0 9
         24 2 1 2 0 0 1.5e+01 7.e+01 4.e+01 1.15e+02 8.e+01 0 9
         2 1 3 3 501 0 2.e+01 3.e+01 6.e+01 7.e+01 2.5e-01 0 -1
         -1 1 3 3 0 501 -5.e+00 4.e+01 -2.e+01 4.5e+01 2.5e-01 0 1
         22 1 1 2 0 0 0.e+00 -5.e-01 0.e+00 5.e-01 0 0 9
        <rwgt>
        <wgt id="loop"> 7.5e-01 </wgt>
        </rwgt>
        </event>
        </eventgroup>
        """,
        group(EventFormat.LHE));
  }

  @Test
  void aHepMcEventHasItsLayout() throws IOException {
    assertEquals(
        """
        E 7 2 6
        U GEV MM
        W -2.5e+00 7.5e-01
        A 0 alphaQCD 1.25e-01
        A 0 alphaQED 7.8125e-03
        A 0 event_scale 2.3e+02
        A 4 flow1 501
        A 4 helicity -1
        A 5 flow2 501
        A 5 helicity 1
        P 1 0 -11 0.e+00 0.e+00 1.15e+02 1.15e+02 0.e+00 4
        P 2 0 11 0.e+00 0.e+00 -1.15e+02 1.15e+02 0.e+00 4
        V -1 0 [1,2]
        P 3 -1 24 1.5e+01 7.e+01 4.e+01 1.15e+02 8.e+01 22
        P 4 3 2 2.e+01 3.e+01 6.e+01 7.e+01 2.5e-01 1
        P 5 3 -1 -5.e+00 4.e+01 -2.e+01 4.5e+01 2.5e-01 1
        P 6 -1 22 0.e+00 -5.e-01 0.e+00 5.e-01 0.e+00 1
        """,
        group(EventFormat.HEPMC3));
  }

  /** The 16 random numbers of an event hold 113 bytes of information. */
  @Test
  void aChunkIsSmallAndHasTheSameBytesEverywhere() {
    int events = 2048;
    Random random = new Random(10);
    EventText text = EventFormat.LHE.text(CONSTANTS, 0);
    for (int event = 0; event < events; event++) {
      List<EventLine> lines = new ArrayList<>(LINES.subList(0, 2));
      LINES.stream()
          .skip(2)
          .forEach(
              line ->
                  lines.add(
                      line(
                          line.kind(),
                          line.mass(),
                          random.doubles(4).map(x -> 40 * x - 20).toArray())));
      text.event(lines, 1);
    }
    byte[] member = text.finish();
    assertTrue(member.length < 170 * events, member.length / events + " bytes for an event");
    CRC32 checksum = new CRC32();
    checksum.update(member);
    assertEquals(2_959_637_145L, checksum.getValue());
  }
}
