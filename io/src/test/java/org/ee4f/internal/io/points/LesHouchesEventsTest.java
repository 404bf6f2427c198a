package org.ee4f.internal.io.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.InputException;
import org.junit.jupiter.api.Test;

class LesHouchesEventsTest {
  private static final String HEAD =
      """
      <?xml version="1.0"?>
      <LesHouchesEvents version="3.0">
      <header> a < b & <event> is no event here
      </header>
      <!--
      <event> nor here -->
      <init>
      -11 11 100 100 0 0 0 0 3 1
      1 0 1 1
      </init>
      """;
  private static final String TAIL = "</LesHouchesEvents>\n";
  private static final int[] SEMILEPTONIC = {2, -1, 13, -14};

  private final List<String> notices = new ArrayList<>();

  @Property(seed = "1", tries = 100)
  void particleCodesGiveTheOrder(@ForAll long seed) {
    double[] p = PointSamples.point(seed);
    List<String> particles = particles(p, SEMILEPTONIC);
    particles.add("24 2 0 0 0 0 1 2 3 90 80 0 9");
    Collections.shuffle(particles, new Random(seed));
    FilePoint point = read(HEAD + event(particles) + TAIL).get(0);
    assertEquals(FourFermions.parse("semileptonic"), point.finalState());
    assertArrayEquals(p, point.momenta(), 1e-7);
  }

  @Test
  void finalStatesAndPhotonsMayMix() {
    double[] p = PointSamples.point(1);
    double[] radiative = Arrays.copyOf(p, 28);
    for (int mu = 0; mu < 4; mu++) {
      radiative[8 + mu] /= 2;
      radiative[24 + mu] = radiative[8 + mu];
    }
    String events =
        event(particles(p, 14, -13, 3, -4)) + event(particles(radiative, 2, -1, 3, -4, 22));
    List<FilePoint> points = read(HEAD + "<eventgroup>" + events + "</eventgroup>" + TAIL);
    assertEquals(FourFermions.parse("vm mu+ s c~"), points.get(0).finalState());
    assertEquals(FourFermions.parse("hadronic"), points.get(1).finalState());
    assertArrayEquals(radiative, points.get(1).momenta(), 1e-7);
    assertEquals(List.of(), notices);
  }

  @Test
  void massesAreRemovedWithOneNotice() {
    double[] p = PointSamples.point(2, 0, 1.777, 0, 0);
    List<String> particles = particles(p, 16, -15, 13, -14);
    particles.set(3, particle(p, 3, -15, 1, 1.777));
    // The muon states a mass that its momentum does not have.
    particles.set(4, particle(p, 4, 13, 1, 0.10566));
    double[] k = read(HEAD + event(particles).repeat(2) + TAIL).get(0).momenta();
    assertEquals(k[12], FourVectors.length(k, 3), 1e-13);
    assertEquals(p[16], k[16], 1e-7);
    assertEquals(1, notices.size());
  }

  @Test
  void beamRemnantsAreLeftOut() {
    List<String> particles = particles(PointSamples.EXACT, SEMILEPTONIC);
    particles.add(0, "-11 -9 0 0 0 0 0 0 120 120 0 0 9");
    particles.add("22 1 1 0 0 0 0 0 5 5 0 0 9");
    assertArrayEquals(PointSamples.EXACT, read(HEAD + event(particles) + TAIL).get(0).momenta());
  }

  @Test
  void anUnsupportedProcessIsNamed() {
    assertFault(
        HEAD + event(particles(PointSamples.EXACT, 12, -11, 13, -16)) + TAIL,
        "in, line 11: the process e+ e- -> ve e+ mu- vt~ is not supported");
  }

  @Test
  void eventsMustAgreeWithAGivenProcess() {
    byte[] file =
        (HEAD + event(particles(PointSamples.EXACT, SEMILEPTONIC)) + TAIL).getBytes(UTF_8);
    assertEquals(
        1,
        PointSamples.read(file, Optional.of(FourFermions.parse("semileptonic")), notices).size());
    assertThrows(
        InputException.class,
        () -> PointSamples.read(file, Optional.of(FourFermions.parse("hadronic")), notices));
  }

  @Test
  void noEventIsLostSilently() {
    String event = event(particles(PointSamples.EXACT, SEMILEPTONIC));
    assertFault(HEAD + event.replace("</event>", "") + event + TAIL, "before </event>");
    assertFault(HEAD + event.replaceFirst("<event[^>]*>", "") + TAIL, "closes no <event>");
    assertFault(HEAD + event.substring(0, event.indexOf("<rwgt>")), "ends inside an event");
    assertFault(HEAD + event.replace("\n6 1 ", "\n7 1 ") + TAIL, "too short");
    assertFault(HEAD.replace("</header>", "") + event + TAIL, "before the closing </header>");
    assertFault("<html></html>", "no Les Houches file");
    assertEquals(1, read(HEAD + event).size());
    assertTrue(notices.get(0).contains("cut short"));
  }

  private static List<String> particles(double[] p, int... outgoing) {
    List<String> lines = new ArrayList<>();
    lines.add(particle(p, 0, -11, -1, 0.000511));
    lines.add(particle(p, 1, 11, -1, 0.000511));
    for (int i = 0; i < outgoing.length; i++) {
      lines.add(particle(p, i + 2, outgoing[i], 1, 0));
    }
    return lines;
  }

  private static String particle(double[] p, int index, int code, int status, double mass) {
    int at = 4 * index;
    return String.format(
        Locale.ROOT,
        " %d %d 0 0 0 0 %+.10E %+.10E %+.10E %.10E %.10E 0. 9.",
        code,
        status,
        p[at + 1],
        p[at + 2],
        p[at + 3],
        p[at],
        mass);
  }

  private static String event(List<String> particles) {
    return "<event npLO=' -1 '>\n"
        + particles.size()
        + " 1 1.0 200 0.0075 0.118\n"
        + String.join("\n", particles)
        + "\n# a comment\n<rwgt><wgt id='1'> 2.0 </wgt></rwgt>\n</event>\n";
  }

  private List<FilePoint> read(String text) {
    return PointSamples.read(text.getBytes(UTF_8), Optional.empty(), notices);
  }

  private void assertFault(String text, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
