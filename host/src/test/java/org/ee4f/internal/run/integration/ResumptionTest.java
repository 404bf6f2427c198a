package org.ee4f.internal.run.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.run.card.RunSettings;
import org.ee4f.internal.run.job.LocalWorkforce;
import org.ee4f.internal.run.setup.EnergySetup;
import org.ee4f.internal.run.setup.Shard;
import org.ee4f.internal.run.statistics.CrossSection;
import org.junit.jupiter.api.Test;

class ResumptionTest {
  private static final int STOPS = 12;

  @Test
  void everyStateOnTheWayLeadsToTheSameBits() {
    RunSettings settings = Integrations.settings("order=nlo precision=2e-3 process=leptonic");
    EnergySetup setup = settings.setups().get(0);
    try (LocalWorkforce workforce = new LocalWorkforce(settings, message -> {})) {
      List<IntegratorState> states = new ArrayList<>();
      Integrator unbroken =
          new Integrator(setup, settings.goal(), Shard.WHOLE, workforce, IntegratorState.START);
      CrossSection expected = unbroken.integrate(progress -> states.add(unbroken.state()));
      assertTrue(states.size() > 10 * STOPS);
      for (int stop = 1; stop <= STOPS; stop++) {
        IntegratorState state = states.get(stop * states.size() / STOPS - 1);
        CrossSection resumed =
            new Integrator(setup, settings.goal(), Shard.WHOLE, workforce, state)
                .integrate(progress -> {});
        assertEquals(expected.parts(), resumed.parts());
        assertEquals(expected.bins(2), resumed.bins(2));
        assertEquals(expected.adaptationPoints(), resumed.adaptationPoints());
      }
    }
  }
}
