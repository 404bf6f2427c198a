package org.ee4f.internal.run.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;

/** Brings a checkpoint of format 1 into today's form. Its manifest needs no change. */
final class FormatOne {
  private FormatOne() {}

  /**
   * Its grids belong to other channels, and go. What the plan follows from stays, with all sums and
   * counts of events. A run that was still adapting has none of these, and starts anew.
   */
  static void migrate(ObjectNode checkpoint) {
    JsonNode old = checkpoint.remove("integrals");
    if (old == null) {
      return;
    }
    ObjectNode integration = checkpoint.putObject("integration");
    integration.putObject("adapted");
    ObjectNode inherited = integration.putObject("inherited");
    ObjectNode integrals = integration.putObject("integrals");
    if (old.path("born").path("chunk_size").asInt() == 0) {
      return;
    }
    for (Map.Entry<String, JsonNode> entry : old.properties()) {
      if (entry.getValue() instanceof ObjectNode integral
          && integral.remove("adapted") instanceof ObjectNode adapted) {
        inherited.set(entry.getKey(), adapted.retain("points", "last_pass"));
        integrals.set(entry.getKey(), integral);
      }
    }
  }
}
