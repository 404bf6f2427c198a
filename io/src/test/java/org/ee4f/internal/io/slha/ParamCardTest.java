package org.ee4f.internal.io.slha;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ee4f.Input;
import org.ee4f.Parameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ParamCardTest {
  private static final String CARD =
      """
      Block SMINPUTS
        1 132.0
        2 1.1663788D-05 # G_F
        3 0.119
        4 91.15
      BLOCK mass Q= 91.0
        25 125.2
        6 172.5
      ## Dependent parameters
        24 80.35
      block yukawa
        6 160.0
      DECAY 24 2.08
        0.11 2 -11 12
      decay 23 2.49
      """;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  @Test
  void readsEveryInputAndSaysSo() throws IOException {
    ParamCard card = card(CARD);
    assertEquals(
        Map.of(
            Input.GF,
            1.1663788e-5,
            Input.MZ,
            91.15,
            Input.MH,
            125.2,
            Input.MT,
            172.5,
            Input.MW,
            80.35,
            Input.GW,
            2.08,
            Input.GZ,
            2.49),
        card.values(Set.of(), notices::add));
    assertEquals(Optional.of(0.119), card.value("alphas"));
    assertTrue(notices.get(0).contains("mw = 80.35 (MASS 24)"), notices.get(0));
    assertTrue(notices.get(1).contains("warning: mw is taken as listed"), notices.get(1));
  }

  @Test
  void aMissingMassOfWIsTheOneThatGivesTheCardsAlpha() throws IOException {
    Map<Input, Double> values = card(CARD.replace("24 80.35", "")).values(Set.of(), notices::add);
    assertEquals(132.0, 1 / Parameters.PAPER.with(values).alpha(), 1e-11);
  }

  @Test
  void aMassOfWThatContradictsAlphaIsWarnedOfUnlessAlphaIsTheDerivedOne() throws IOException {
    String plain = CARD.replace("## Dependent parameters\n", "");
    card(plain).values(Set.of(), notices::add);
    assertTrue(notices.get(1).contains("80.35, but a program such as MadGraph"), notices.get(1));
    notices.clear();
    card(plain.replace("132.0", "132.0 # aewm1 : 1/aew")).values(Set.of(), notices::add);
    assertFalse(notices.toString().contains("warning"), notices.toString());
  }

  @Test
  void twoValuesOfOneMassAreBothNamed() throws IOException {
    card(CARD.replace("25 125.2", "23 91.2")).values(Set.of(), notices::add);
    assertTrue(notices.toString().contains("mz is taken as 91.2, but SMINPUTS 4 is 91.15"));
  }

  @Test
  void anAutomaticWidthMustBeOverridden() throws IOException {
    ParamCard card = card(CARD.replace("2.08", "Auto"));
    assertFault(() -> card.values(Set.of(), notices::add), "line 13: DECAY 24 is 'Auto'");
    assertFalse(card.values(Set.of(Input.GW), notices::add).containsKey(Input.GW));
  }

  @Test
  void brokenCardsAreRefused() {
    assertFault(() -> card("mw = 80"), "no inputs found");
    assertFault(() -> card(CARD + "DECAY 23 2.5"), "DECAY 23 has another value on line 15");
    assertFault(() -> card(CARD.replace("25 125.2", "25")), "line 7: an entry of MASS needs");
    assertFault(() -> ParamCard.read(folder.resolve("none")), "no such file");
  }

  private ParamCard card(String text) throws IOException {
    return ParamCard.read(Files.writeString(folder.resolve("card.dat"), text));
  }

  private static void assertFault(Executable action, String cause) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
