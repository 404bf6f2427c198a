package org.ee4f.internal.io.points;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.ee4f.internal.io.slha.ParamCard;
import org.ee4f.internal.io.text.Lines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class EventHeaderTest {
  private static final String CARD = "BLOCK MASS\n 24 80.0 # a <W> boson\nDECAY 24 2.0";

  private final List<String> notices = new ArrayList<>();

  static Stream<String> headers() {
    String json = "{\"order\":\"born\",\"cuts\":{\"mw\":1},\"set\":{\"mw\":80.0,\"gw\":2.0}";
    return Stream.of(
        "<header>\n<slha>\n" + CARD + "\n</slha>\n</header>",
        "<header><slha><![CDATA[" + CARD + "]]></slha></header>",
        "<!--\n" + CARD + "\nBlock mass\n 24 80\nmade by hand -->",
        "<header>\n<madspin>\ndecay w+ > all all\n</madspin>\n<MGParamCard>\n"
            + CARD
            + "\n</MGParamCard>\n<initrwgt>\nBLOCK MASS\n 24 81\n</initrwgt>\n</header>",
        "<header>\n<ee4f>\n" + json + "}\n</ee4f>\n</header>",
        "<header>\n<ee4f>\n"
            + json
            + ",\"edges\":["
            + "1.5,".repeat(50_000)
            + "2]}</ee4f></header>");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("headers")
  void inputsAreFoundWhereGeneratorsPutThem(String header, @TempDir Path folder)
      throws IOException {
    assertEquals(1, count(file(header)));
    assertEquals(1, notices.size(), notices.toString());
    assertTrue(
        notices.get(0).contains(": mw = 80.0 (here 80.425), gw = 2.0 (here 2.09269848);"),
        notices.get(0));
    Path saved = Files.writeString(folder.resolve("events.lhe"), file(header));
    assertEquals(
        Map.of(Input.MW, 80.0, Input.GW, 2.0), ParamCard.read(saved).values(Set.of(), x -> {}));
  }

  @Test
  void eachOfTwoJoinedFilesIsChecked() {
    assertEquals(2, count(file("<slha>\nDECAY 23 2.4952\n</slha>") + file("<slha>\n" + CARD)));
    assertEquals(1, notices.size());
    assertTrue(notices.get(0).contains("mw = 80.0"), notices.get(0));
  }

  @Test
  void theEventsOfAStaleCardHaveTheDerivedMass() {
    count(
        file(
            "<slha>\nBLOCK MASS\n23 91.5\n24 80.425 # w+ : cmath.sqrt(mz)\n"
                + "BLOCK SMINPUTS\n1 132.507\n2 1.16639e-5\n</slha>"));
    assertTrue(notices.get(0).matches(".*mw = 80\\.8035.* --set mw=80\\.8035.*"), notices.get(0));
  }

  @Test
  void aBrokenHeaderIsNamedAndStopsNothing() {
    assertEquals(1, count(file("<slha>\nBLOCK MASS\n24\n</slha>")));
    assertTrue(notices.get(0).contains("cannot be checked: in, line 4"), notices.get(0));
  }

  /** One event of a process that is not supported, which is enough here. */
  private static String file(String header) {
    return "<LesHouchesEvents>\n"
        + header
        + "\n<init>\n-11 11 100 100 0 0 0 0 3 1\n1 0 1 1\n</init>\n"
        + "<event>\n1 1 1 1 1 1\n23 1 0 0 0 0 0 0 0 91 91 0 9\n</event>\n</LesHouchesEvents>\n";
  }

  private int count(String text) {
    Lines lines = new Lines(new ByteArrayInputStream(text.getBytes(UTF_8)), "in");
    PointRequest request =
        new PointRequest(Optional.empty(), Optional.of(Parameters.PAPER), Unsupported.NAN);
    int count = 0;
    try (PointReader reader = new PointReader(lines, request, notices::add)) {
      while (reader.next() != null) {
        count++;
      }
    }
    return count;
  }
}
