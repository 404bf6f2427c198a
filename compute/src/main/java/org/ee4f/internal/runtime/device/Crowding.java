package org.ee4f.internal.runtime.device;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Makes room on a full device, by shrinking the batches that this process already has there. They
 * were sized before a later program's stack, or another job, came to need the memory.
 */
final class Crowding {
  /** Other threads take half of their memory back after each round. */
  private static final int ROUNDS = 4;

  /** An owner of buffers whose size is only a matter of speed. */
  interface Tenant {
    /** Frees them, and keeps later ones to half the size. Returns whether there were any. */
    boolean vacate();
  }

  /** With their devices' labels. Static, since the back ends of a process share the devices. */
  private static final Map<Tenant, String> TENANTS = new ConcurrentHashMap<>();

  private Crowding() {}

  static void moveIn(Tenant tenant, String device) {
    TENANTS.put(tenant, device);
  }

  static void moveOut(Tenant tenant) {
    TENANTS.remove(tenant);
  }

  /**
   * Repeats an allocation while room can be made. The caller must hold no tenant's lock or buffer.
   *
   * @throws OutOfDeviceMemoryException if it still does not fit
   */
  static <T> T makingRoom(Supplier<T> allocation) {
    for (int round = 0; ; round++) {
      try {
        return allocation.get();
      } catch (OutOfDeviceMemoryException shortage) {
        if (round == ROUNDS || !vacate(shortage.device())) {
          throw shortage;
        }
      }
    }
  }

  private static boolean vacate(String device) {
    boolean freed = false;
    for (Map.Entry<Tenant, String> tenant : TENANTS.entrySet()) {
      freed |= tenant.getValue().equals(device) && tenant.getKey().vacate();
    }
    return freed;
  }

  static String notice(long points) {
    return "Device memory ran short, so batches shrink to " + points + " points.";
  }
}
