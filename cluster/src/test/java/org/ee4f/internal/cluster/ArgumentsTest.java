package org.ee4f.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.ee4f.Input;
import org.ee4f.internal.physics.collision.Polarisation;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.card.UserAnalysis;
import org.junit.jupiter.api.Test;

class ArgumentsTest {
  private static RunSettings settings(String line) {
    return RunSettings.of(Arguments.card(List.of(line.split(" "))), UserAnalysis.NONE, m -> {});
  }

  @Test
  void optionsAreThoseOfTheCommand() {
    RunSettings settings =
        settings("--overwrite --pol-electron -0.8 --seed=5 --set gw=2 --out a=b --resume");
    assertTrue(settings.destination().overwrite() && settings.destination().resume());
    assertEquals(5, settings.seed());
    assertEquals("a=b", settings.destination().folder().orElseThrow().toString());
    assertEquals(new Polarisation(-0.8, 0), settings.setups().get(0).polarisation());
    assertEquals(2, settings.setups().get(0).inputs().parameters().get(Input.GW));
  }

  @Test
  void aMisspeltOptionNamesTheRightOne() {
    Exception error = assertThrows(IllegalArgumentException.class, () -> settings("--sed 5"));
    assertTrue(error.getMessage().contains("seed"), error.getMessage());
  }
}
