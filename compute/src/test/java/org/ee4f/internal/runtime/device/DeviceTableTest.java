package org.ee4f.internal.runtime.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ee4f.internal.trace.Kernel;
import org.junit.jupiter.api.Test;

class DeviceTableTest {
  /** Between two barriers, no worker may touch a slot that another writes. A team stays in step. */
  @Property(seed = "3", tries = 20)
  void workersNeverRace(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 1500) int calls,
      @ForAll @IntRange(min = 1, max = 8) int teams,
      @ForAll @IntRange(min = 1, max = 4) int team,
      @ForAll @IntRange(max = 50) int near) {
    int workers = teams * team;
    Dataflow flow = Dataflow.of(Samples.web(seed, calls).main());

    int[] words = DeviceTable.of(flow, new BlockShape(1, 1, workers, team, near)).words();
    int[] at = Arrays.copyOfRange(words, 5, 5 + workers);
    int made = 0;
    for (int stage = 0; stage < words[0]; stage++) {
      Map<Integer, Integer> writers = new HashMap<>();
      Map<Integer, Integer> readers = new HashMap<>();
      Map<Integer, Integer> turns = new HashMap<>();
      for (int worker = 0; worker < workers; worker++) {
        int turn = worker / team;
        for (int number = words[at[worker]++]; number >= 0; number = words[at[worker]++]) {
          turn += teams;
          if (number == flow.kernels().size()) {
            continue;
          }
          assertEquals(number, Objects.requireNonNullElse(turns.put(turn, number), number));
          Kernel kernel = flow.kernels().get(number);
          made++;
          for (int i = 0; i < kernel.operands(); i++) {
            int slot = words[at[worker]++];
            if (i < kernel.inputs()) {
              assertEquals(worker, writers.getOrDefault(slot, worker));
              readers.put(slot, worker);
            } else {
              assertTrue(
                  slot >= 0 && slot % Placement.NEAR < (slot < Placement.NEAR ? words[3] : near));
              assertNull(readers.get(slot));
              assertNull(writers.put(slot, worker));
            }
          }
        }
      }
    }
    assertEquals(flow.calls().size(), made);
  }

  @Test
  void onlyProductsOfProductsStayInTheTail() {
    Contraction cut = Contraction.of(Dataflow.of(Samples.web(1, 100).main())).orElseThrow();
    assertEquals(3, cut.products().size());
    assertEquals(0, cut.rowLength() % 2);
    assertEquals(0, terms(cut.head()));
    assertEquals(1, terms(cut.tail()));
  }

  private static long terms(Dataflow flow) {
    return flow.calls().stream()
        .filter(call -> flow.kernels().get(call.kernel()).name().equals("dot"))
        .count();
  }
}
