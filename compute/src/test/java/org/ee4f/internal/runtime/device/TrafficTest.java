package org.ee4f.internal.runtime.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.ee4f.internal.trace.source.Cost;
import org.junit.jupiter.api.Test;

class TrafficTest {
  private static final Schedule WEB = Samples.web(2, 3000).main();

  private static Traffic traffic(BlockLayout layout, long cacheBytes) {
    BlockShape shape = BlockShape.forGpu(WEB, Precision.DOUBLE, layout, 32, 256);
    return Traffic.of(WEB, Precision.DOUBLE, shape, cacheBytes);
  }

  @Test
  void withoutACacheEveryAccessMovesAndWithALargeOneOnlyTheInputs() {
    BlockLayout layout = new BlockLayout(16, false);
    assertEquals(Cost.of(WEB, Precision.DOUBLE).bytes(), traffic(layout, 0).moved());
    assertEquals((long) Double.BYTES * WEB.inputs(), traffic(layout, 1L << 40).moved());
  }

  @Test
  void sharedMemoryAndNarrowBlocksSaveTraffic() {
    long plain = traffic(new BlockLayout(32, false), 100_000).moved();
    assertTrue(traffic(new BlockLayout(32, true), 100_000).moved() < plain);
    assertTrue(traffic(new BlockLayout(8, false), 100_000).moved() < plain);
  }
}
