package org.ee4f.internal.run.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ee4f.FinalState;
import org.ee4f.Input;
import org.ee4f.internal.physics.collision.PhysicalInputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cards as people save them, and the files of inputs that they name. */
class CardFilesTest {
  private static final String MADGRAPH_DEFAULTS =
      """
      BLOCK MASS
       6 173.0
       23 91.188
       24 80.419
       25 125.0
      BLOCK SMINPUTS
       1 132.507
       2 1.16639e-05
       3 0.118
      DECAY 23 2.441404
      DECAY 24 2.0476
      """;

  @TempDir private Path folder;
  private final List<String> messages = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void spacesAndMinusSignsOfAnyKindAreRead(String encoding) throws IOException {
    String text = "process_=_'u_d~_s_c~'\n_pol_electron = −0.8\nout = 'a_b' # it's\n";
    String nbsp = Character.toString(0xA0);
    RunCard card = card(text.replaceAll("_(?!el)", nbsp), Charset.forName(encoding));
    assertEquals(FinalState.HADRONIC, card.get("process").orElseThrow().parsed(FinalState::parse));
    assertEquals(-0.8, card.number("pol_electron", 0, -1, 1));
    assertEquals("a" + nbsp + "b", card.get("out").orElseThrow().text());
  }

  @Test
  void aCodePageMattersOutsideCommentsOnly() throws IOException {
    Charset latin = StandardCharsets.ISO_8859_1;
    assertEquals(240, card("# 10°\nsqrts = 240", latin).number("sqrts", 0, 0, 500));
    assertTrue(fault("sqrts = 240\nout = 'Zürich'", latin).contains("line 2: this is not UTF-8"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | the card is empty
          `# nothing` | the card is empty
          [cuts] | the card is empty
          order = born | text needs "quotes"
          order = “born” | straight ones
          sqrts = 160,5 | the decimal mark is a point
          sqrts = 200 GeV | has no unit
          precision = .01 | a digit on each side
          sqrts: 200 | key = value
          overwrite = True | true or false
          sqrts = 200° | U+00B0, DEGREE SIGN
          """)
  void aSlipIsNamedAndNoOther(String text, String cause) {
    String message = fault(text, StandardCharsets.UTF_8);
    assertTrue(message.contains(cause), message);
    assertEquals(cause.contains("\"quotes\""), message.contains("\"quotes\""), message);
  }

  /** Runs with the two widths give 621.7 and 595.4 fb. */
  @Test
  void aLowestOrderWidthFitsTreesOnly() throws IOException {
    Files.writeString(folder.resolve("sm.dat"), MADGRAPH_DEFAULTS);
    model("param_card = 'sm.dat'\norder = 'born'");
    assertFalse(messages.toString().contains("warning"), messages.toString());
    double width = model("param_card = 'sm.dat'").parameters().get(Input.GW);
    assertEquals(2.0476, width);
    String warning = messages.get(messages.size() - 1);
    assertTrue(
        warning.matches("warning: gw = 2.0476 .* 2\\.09\\d+ GeV .* 4\\.4% larger.*"), warning);
  }

  @Test
  void theComputedWidthFitsAndAnArbitraryOneDoesNot() throws IOException {
    model("set.gw = 2.0927");
    assertEquals(List.of(), messages);
    model("order = 'born'\nset.gw = 2.2");
    assertTrue(messages.get(0).contains("9.5% smaller"), messages.get(0));
  }

  @Test
  void ourOwnEventsGiveAllTheirInputs() throws IOException {
    Files.writeString(
        folder.resolve("events.lhe"),
        """
        <LesHouchesEvents><header><ee4f>
        {"set":{"mw":80.0,"gh":0.004,"alpha0":0.0073,"alphas":0.0,"me":0.001,"ckm_s12":0.2}}
        </ee4f></header></LesHouchesEvents>
        """);
    PhysicalInputs model = model("param_card = 'events.lhe'\nset.me = 0.002");
    assertEquals(80, model.parameters().get(Input.MW));
    assertEquals(0.004, model.parameters().get(Input.GH));
    assertEquals(new PhysicalInputs(model.parameters(), 0.0073, 0, 0.002), model);
    assertTrue(messages.toString().contains("though the file has ckm_s12 = 0.2"));
  }

  private RunCard card(String text, Charset encoding) throws IOException {
    return RunCard.read(Files.writeString(folder.resolve("card.toml"), text, encoding));
  }

  private PhysicalInputs model(String text) throws IOException {
    RunCard card = card(text, StandardCharsets.UTF_8);
    return RunSettings.of(card, UserAnalysis.NONE, messages::add).setups().get(0).inputs();
  }

  private String fault(String text, Charset encoding) {
    return assertThrows(IllegalArgumentException.class, () -> card(text, encoding)).getMessage();
  }
}
