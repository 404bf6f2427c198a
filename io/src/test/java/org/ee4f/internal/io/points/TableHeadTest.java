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
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableHeadTest {
  private static final double[] POINT = PointSamples.boost(PointSamples.EXACT, 0.1, 0.2, -0.3);
  private static final String PARTICLES = "e+ e- u d~ mu- vm~";
  private static final String COMPONENTS = "E_*;px_*;py_*;pz_*";
  private static final String HEADER = String.join(",", names(PARTICLES, COMPONENTS));
  private static final String ROW = row(0, 1, 2, 3, 4, 5);
  private static final String SWAPPED_ROW = row(1, 0, 4, 5, 2, 3);

  private final List<String> notices = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        PARTICLES,
        "positron electron up antidown muon numubar",
        "ep em u dbar mum vmx",
        "e_plus e_minus q qbar lep nu",
        "eplus eminus u d mu nu_mu",
        "e⁺ e⁻ u d̄ μ⁻ ν̄_μ",
        "e^+ e^- u \\bar{d} \\mu^- \\bar\\nu_\\mu",
        "e+ e- f1 f2~ f3 f4~",
        "p+ p- k1 k2 k3 k4",
        "p1 p2 k1 k2 k3 k4",
        "pa pb p1 p2 p3 p4",
        "beam1 beam2 out1 out2 out3 out4",
        "1 2 3 4 5 6",
        "p0 p1 p2 p3 p4 p5",
        "-11 11 2 -1 13 -14",
        "mc_e+ mc_e- mc_j1 mc_j2 mc_mu mc_nu"
      })
  void particlesAreKnownByTheirUsualNames(String particles) {
    assertAnyOrderIsRead(names(particles, COMPONENTS), ",");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*_E;*_px;*_py;*_pz",
        "E(*);px(*);py(*);pz(*)",
        "*.energy;*.x;*.y;*.z",
        "E*;Px*;Py*;Pz*",
        "E_*;p_*_x;p_*_y;p_*_z",
        "p0_*;p1_*;p2_*;p3_*",
        "*[0];*[1];*[2];*[3]",
        "*.fE;*.fX;*.fY;*.fZ",
        "reco_*_lv.t;reco_*_lv.x;reco_*_lv.y;reco_*_lv.z",
        "*_energy;*_momentum_x;*_momentum_y;*_momentum_z",
        "E-*;px-*;py-*;pz-*",
        "* E [GeV];* p_x [GeV/c];* p_y [GeV/c];* p_z [GeV/c]"
      })
  void componentsAreKnownByTheirUsualNames(String components) {
    for (String particles : List.of(PARTICLES, "1 2 3 4 5 6")) {
      for (String delimiter : List.of(",", ";", "\t")) {
        assertAnyOrderIsRead(names(particles, components), delimiter);
      }
    }
  }

  private void assertAnyOrderIsRead(List<String> names, String delimiter) {
    List<Integer> order = IntStream.range(0, 24).boxed().collect(Collectors.toList());
    Collections.shuffle(order, new Random(names.hashCode()));
    String header = order.stream().map(names::get).collect(Collectors.joining(delimiter));
    String row = order.stream().map(i -> "" + POINT[i]).collect(Collectors.joining(delimiter));
    assertArrayEquals(POINT, read(header + "\n" + row).get(0).momenta(), header);
    assertArrayEquals(POINT, read("# " + header + "\n" + row).get(0).momenta(), header);
  }

  static Stream<String> tables() {
    String swapped = String.join(",", names("e- e+ mu- vm~ u d~", COMPONENTS));
    String numbers = IntStream.range(0, 24).mapToObj(i -> "," + i).collect(Collectors.joining());
    String energyLast =
        IntStream.range(0, 24)
            .mapToObj(i -> "" + POINT[i - i % 4 + (i + 1) % 4])
            .collect(Collectors.joining(","));
    return Stream.of(
        "first," + ROW,
        "```csv\n" + ROW + "\n```",
        ("," + swapped + ",\n" + ",---".repeat(24) + "\n," + SWAPPED_ROW + ",").replace(',', '|'),
        ROW + ",last",
        "\"point 1, run 2\"," + ROW,
        "point 1," + ROW,
        "run #3," + ROW,
        ("a," + ROW).replace(',', ' '),
        ("a," + ROW).replace(',', ';').replace('.', ','),
        "id," + swapped + ",weight\n7," + SWAPPED_ROW + ",0.5",
        "label," + swapped + ",note\n," + SWAPPED_ROW + ",\"a, b\"",
        "," + swapped + "\n0," + SWAPPED_ROW,
        ("," + swapped + "\n0," + SWAPPED_ROW).replace(',', '\t'),
        (swapped + "\n\"1\"," + SWAPPED_ROW).replace(',', ' '),
        ("name," + swapped + "\ntwo words," + SWAPPED_ROW).replace(',', ' '),
        "# " + swapped.replace(',', ' ') + "\n" + SWAPPED_ROW,
        swapped + ",E_W+,px_W+,py_W+,pz_W+\n" + SWAPPED_ROW + ",1,2,3,4",
        numbers + "\n0," + ROW,
        "# E px py pz in GeV of e-, e+, mu-, vm~, u and d~\n" + SWAPPED_ROW,
        "e-,,,,e+,,,,mu-,,,,vm~,,,,u,,,,d~,,,\n" + "E,px,py,pz,".repeat(6) + "\n" + SWAPPED_ROW,
        "px,py,pz,E,".repeat(6) + "\n" + energyLast,
        "# (px, py, pz, E) of each particle\n" + energyLast,
        HEADER + "\n" + ROW + "\n" + swapped + "\n" + SWAPPED_ROW);
  }

  @ParameterizedTest
  @MethodSource("tables")
  void labelsAndListsLeaveThePointAsItIs(String table) {
    List<FilePoint> points = read(table);
    assertArrayEquals(POINT, points.get(points.size() - 1).momenta());
  }

  @Test
  void aUnitInTheNamesIsConverted() {
    String row = Arrays.stream(POINT).mapToObj(x -> "" + 1000 * x).collect(Collectors.joining(","));
    String header = HEADER.replace(",", " [MeV],") + " [MeV]";
    assertArrayEquals(POINT, read(header + "\n" + row).get(0).momenta(), 1e-12);
    assertEquals(List.of(), notices);
  }

  @Test
  void thePhotonMayComeFirstAndMayBeLeftEmpty() {
    String header = "E_a,px_a,py_a,pz_a," + HEADER + "\n";
    double[] radiative = Arrays.copyOf(POINT, 28);
    for (int mu = 0; mu < 4; mu++) {
      radiative[20 + mu] /= 2;
      radiative[24 + mu] = radiative[20 + mu];
    }
    String row =
        IntStream.range(0, 28)
            .mapToObj(i -> "" + radiative[(i + 24) % 28])
            .collect(Collectors.joining(","));
    List<FilePoint> points = read(header + ",,,," + ROW + "\n" + row + "\n,,,," + ROW);
    assertArrayEquals(POINT, points.get(0).momenta());
    assertArrayEquals(radiative, points.get(1).momenta());
    assertArrayEquals(POINT, points.get(2).momenta());
  }

  @Test
  void flavoursInTheHeaderGiveTheProcess() {
    byte[] table = (HEADER + "\n" + ROW).getBytes(UTF_8);
    assertEquals(
        FourFermions.parse("semileptonic"),
        PointSamples.read(table, Optional.empty(), notices).get(0).finalState());
  }

  @ParameterizedTest
  @CsvSource({
    "e- e+ jet jet mu nu, is ambiguous",
    "e- e+ left right mu nu, is ambiguous",
    "e+ e- c s~ mu- vm~, does not fit",
    "e+ e- u~ d mu+ vm, does not fit",
    "e- e- u d~ mu- vm~, does not fit",
    "e+ e- u d~ mu-, but does so for 5"
  })
  void namesThatLeaveDoubtAreRefused(String particles, String cause) {
    assertFault(String.join(",", names(particles, COMPONENTS)) + "\n" + ROW, "line 1: ", cause);
  }

  @Test
  void otherFaultsAreNamed() {
    String polar = String.join(",", names(PARTICLES, "E_*;pt_*;eta_*;phi_*"));
    assertFault(polar + "\n" + ROW, "line 1: ", "must name E, px, py and pz");
    assertFault(HEADER + ",E_u\n" + ROW + ",1", "line 1: ", "two columns are called 'E_u'");
    String broken = ROW.substring(ROW.indexOf(','));
    assertFault("id," + HEADER + "\n1,oops" + broken, "line 2: ", "field 2, 'oops'");
    assertFault("id," + HEADER + "\na,#DIV/0!" + broken, "line 2: ", "field 2, '#DIV/0!'");
    assertFault("a,#N/A" + broken, "line 1: ", "before '#N/A,");
    assertFault("id," + HEADER + "\n\"two\nlines\"," + ROW, "line 2: ", "a line break");
    assertFault("a,oops" + broken, "line 1: ", "field 2, 'oops'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'# e- e+ -> mu- vm~ u d~' | but the columns are read as e+ e- u d~ mu- vm~",
        "'# e+ e- u d~ s c~' | but the points are taken for e+ e- -> u d~ mu- vm~",
        "'# momenta in MeV' | the numbers are read in GeV",
        "a b c d e f g h aa j k l m nn o p q r s t u v w x | these names are not understood"
      })
  void whatCannotDecideIsWarnedOf(String line, String warning) {
    assertArrayEquals(POINT, read(line + "\n" + ROW).get(0).momenta());
    assertTrue(notices.get(0).startsWith("in, line 1: warning"), notices.get(0));
    assertTrue(notices.get(0).contains(warning), notices.get(0));
  }

  @Test
  void soAreParticlesOfWhichNoneIsKnown() {
    String header = String.join(",", names("right left north south east west", COMPONENTS));
    assertArrayEquals(POINT, read(header + "\n" + ROW).get(0).momenta());
    assertTrue(notices.get(0).contains("warning: the particles right left"), notices.get(0));
  }

  @Test
  void remarksThatAgreeNeedNoNotice() {
    read(
        "# e+ e- -> u d~ mu- vm~ at 1 TeV\n# E px py pz in GeV of e+, e-, f1, f2~, f3, f4~\n"
            + ROW);
    assertEquals(List.of(), notices);
  }

  private static List<String> names(String particles, String components) {
    return Stream.of(particles.split(" "))
        .flatMap(x -> Stream.of(components.split(";")).map(form -> form.replace("*", x)))
        .toList();
  }

  private static String row(int... particles) {
    return Arrays.stream(particles)
        .flatMap(particle -> IntStream.range(4 * particle, 4 * particle + 4))
        .mapToObj(i -> Double.toString(POINT[i]))
        .collect(Collectors.joining(","));
  }

  private List<FilePoint> read(String text) {
    return PointSamples.read(
        text.getBytes(UTF_8), Optional.of(FourFermions.parse("semileptonic")), notices);
  }

  private void assertFault(String text, String place, String cause) {
    String message = assertThrows(InputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains(place) && message.contains(cause), message);
  }
}
