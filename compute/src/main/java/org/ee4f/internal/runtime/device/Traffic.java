package org.ee4f.internal.runtime.device;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ee4f.internal.runtime.device.Dataflow.Node;
import org.ee4f.internal.runtime.device.Timetable.Stage;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;

/**
 * A model of what one point of a schedule costs a GPU. It follows a block's loads and stores
 * through that block's share of the cache, which drops the slot used longest ago and writes it back
 * if it was changed, needed or not. Spills are left out, since only a compiler knows them.
 *
 * @param workspace the bytes of the point's slots in global memory
 * @param accessed the bytes of all its loads and stores there
 * @param moved those of them that reach the device's memory
 * @param busy the share of the threads' time in which they neither wait at a barrier nor sit out a
 *     turn
 */
public record Traffic(long workspace, long accessed, long moved, double busy) {
  /** Takes the bytes of cache that one block has. */
  public static Traffic of(
      Schedule schedule, Precision precision, BlockShape shape, long cacheBytes) {
    Dataflow flow = Dataflow.of(schedule);
    List<Stage> stages = Timetable.stages(flow, shape);
    Placement placement = new Placement(flow, stages, shape);
    long slotBytes = BlockShape.slotBytes(precision);
    SlotCache cache = new SlotCache(cacheBytes / (slotBytes * shape.points()));
    double work = 0;
    double time = 0;
    for (Stage stage : stages) {
      for (Node call : stage.calls()) {
        Arrays.stream(call.arguments())
            .forEach(value -> cache.use(placement.operand(value), false));
        Arrays.stream(call.results()).forEach(value -> cache.use(placement.operand(value), true));
        work += Timetable.cost(flow.kernels().get(call.kernel()));
      }
      time += (double) stage.longest() * shape.workers();
    }
    return new Traffic(
        placement.slots() * slotBytes,
        cache.uses * slotBytes,
        cache.moves * slotBytes,
        work / time);
  }

  private static final class SlotCache {
    /** Whether each slot was changed, in the order of their last uses. */
    private final Map<Integer, Boolean> held = new LinkedHashMap<>();

    private final long capacity;
    private long uses;
    private long moves;

    SlotCache(long capacity) {
      this.capacity = capacity;
    }

    /** A store fills whole sectors, and so fetches nothing. */
    void use(int operand, boolean stores) {
      if (operand < 0 || operand >= Placement.NEAR) {
        return;
      }
      uses++;
      Boolean changed = held.remove(operand);
      moves += changed == null && !stores ? 1 : 0;
      held.put(operand, stores || Boolean.TRUE.equals(changed));
      if (held.size() > capacity) {
        Iterator<Boolean> oldest = held.values().iterator();
        moves += oldest.next() ? 1 : 0;
        oldest.remove();
      }
    }
  }
}
