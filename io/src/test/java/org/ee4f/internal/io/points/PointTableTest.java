package org.ee4f.internal.io.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.Decimals;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointTableTest {
  private static final Optional<FourFermions> PROCESS = Optional.of(FourFermions.parse("leptonic"));
  private static final double[] POINT = PointSamples.boost(PointSamples.EXACT, 0.1, 0.2, -0.3);
  private static final String LINE = PointSamples.line(POINT);
  private static final String HEADER = "E px py pz ".repeat(6) + "\n";
  private static final String MARK = Character.toString(0xFEFF);

  static Stream<String> spellings() {
    return Stream.of(
        LINE,
        MARK + LINE + "\r\n\r\n",
        "# comment\r" + LINE + " # another\r",
        "\t" + LINE.replace(' ', '\t'),
        HEADER.replace(' ', ',') + LINE.replace(" ", ", ") + ",\n,,,\n",
        "Points at 230 GeV\n" + HEADER + LINE + "\n" + HEADER,
        "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23\n" + LINE,
        LINE.replace(" ", "D+00 ") + "d0",
        LINE.replace('.', ',').replace(' ', ';'),
        LINE.replace('.', ',').replace(' ', '\t'),
        '"' + LINE.replace(" ", "\",\"") + '"',
        LINE.replace('-', (char) 0x2212).replace(' ', (char) 0xA0));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSamePoint(String text) {
    List<FilePoint> points = read(text.getBytes(UTF_8));
    assertEquals(1, points.size());
    assertArrayEquals(POINT, points.get(0).momenta());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void everyEncodingIsFoundPlainOrGzipped(String encoding) throws IOException {
    for (String mark : List.of("", MARK)) {
      byte[] bytes = (mark + LINE).getBytes(Charset.forName(encoding));
      assertArrayEquals(POINT, read(bytes).get(0).momenta());
      assertArrayEquals(POINT, read(PointSamples.gzip(bytes)).get(0).momenta());
    }
  }

  static Stream<Arguments> faults() {
    String exact = PointSamples.line(PointSamples.EXACT);
    return Stream.of(
        Arguments.of(LINE + " 1", "but found 25"),
        Arguments.of(exact.replaceFirst("115.0", "#DIV/0!"), "field 1, '#DIV/0!'"),
        Arguments.of("1 2 3", "but found 3"),
        Arguments.of(exact.replaceFirst("70.0", "NaN"), "field 9, 'NaN', is not a finite number"),
        Arguments.of("nan ".repeat(24), "field 1, 'nan'"),
        Arguments.of("**** ".repeat(24), "field 1, '****'"),
        Arguments.of(exact.replaceFirst("115.0", "x"), "field 1, 'x'"),
        Arguments.of(exact.replaceFirst("70.0", "1e999"), "'1e999'"),
        Arguments.of(exact.replaceFirst("70.0", "70d"), "'70d'"),
        Arguments.of(exact.replaceFirst("70.0", "70.01"), "fermion 1 is off shell"),
        Arguments.of(exact.replaceFirst("115.0", "-115.0"), "must be positive"),
        Arguments.of(exact.replaceFirst("20.0 30.0", "30.0 20.0"), "not conserved: px"),
        Arguments.of("1 ".repeat(Lines.MAX_LENGTH), "limit of 65536 characters"),
        Arguments.of("1 \0 2", "binary data"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultNamesFileLineAndCause(String line, String cause) {
    for (String before : List.of("# start\r\n\r\n", LINE + "\n\n")) {
      assertFault((before + line + "\n" + LINE).getBytes(UTF_8), "in, line 3: ", cause);
    }
  }

  @Test
  void textWithoutPointsIsNoTable() {
    assertFault("hello\nworld\n".getBytes(UTF_8), "in, line 1: ", "only text");
    assertEquals(List.of(), read(HEADER.getBytes(UTF_8)));
    assertEquals(List.of(), read(new byte[0]));
  }

  @Test
  void damagedAndForeignArchivesAreNamed() throws IOException {
    byte[] packed = PointSamples.gzip((LINE + "\n").getBytes(UTF_8));
    assertFault(Arrays.copyOf(packed, packed.length - 4), "in, line 2: ", "cut short");
    assertFault("BZh91AY".getBytes(UTF_8), "in: ", "bzip2");
  }

  @Test
  void linesMayCrossTheEndOfTheBuffer() {
    List<FilePoint> points = read((LINE + "\r\n").repeat(2000).getBytes(UTF_8));
    assertEquals(2000, points.get(1999).line());
    points.forEach(point -> assertArrayEquals(POINT, point.momenta()));
  }

  @Test
  void joinedGzipFilesAreReadWholeFromAPipe() throws IOException {
    byte[] member = PointSamples.gzip((LINE + "\n").getBytes(UTF_8));
    InputStream pipe =
        new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));
    try (PointReader reader =
        new PointReader(new Lines(pipe, "in"), PointRequest.of(PROCESS), notice -> {})) {
      assertEquals(1, reader.next().line());
      assertEquals(2, reader.next().line());
    }
  }

  @Property(seed = "1")
  void numbersAreRoundedAsByTheJdk(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    double expected = Double.isFinite(value) ? value : Double.NaN;
    assertEquals(expected, Decimals.parse(Double.toString(value)));
    assertEquals(expected, Decimals.parse(Double.toString(value).replace('E', 'D')));
  }

  private static List<FilePoint> read(byte[] bytes) {
    return PointSamples.read(bytes, PROCESS, new ArrayList<>());
  }

  private static void assertFault(byte[] bytes, String place, String cause) {
    String message = assertThrows(InputException.class, () -> read(bytes)).getMessage();
    assertTrue(message.startsWith(place) && message.contains(cause), message);
  }
}
