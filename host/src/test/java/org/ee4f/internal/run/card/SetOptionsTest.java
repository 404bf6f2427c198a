package org.ee4f.internal.run.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.ee4f.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SetOptionsTest {
  @Test
  void settingsNameTheNearestKey() {
    assertEquals(
        Map.of(Input.MW, 80.4, Input.GF, 1.2e-5),
        SetOptions.inputs(List.of("mw=1", "MW = 80.4", "gf=1.2d-5")));
    assertFault(() -> SetOptions.inputs(List.of("mtop=173")), "did you mean mt?");
    assertFault(() -> SetOptions.inputs(List.of("wm=80")), "mw");
    assertFault(() -> SetOptions.inputs(List.of("WZ=2.5")), "did you mean gz?");
    assertFault(() -> SetOptions.inputs(List.of("mh")), "expected KEY=VALUE");
    assertFault(() -> SetOptions.inputs(List.of("mh=1,000")), "not a number");
  }

  private static void assertFault(Executable action, String cause) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
