package org.ee4f.internal.cli;

import static org.ee4f.internal.cli.RunFolders.assertDone;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.ee4f.internal.io.points.EventProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The semileptonic W pairs, of which those with an electron have integrals of their own. */
class SumOfStatesTest {
  private static final int EVENTS = 12_000;

  @Test
  void shardsGiveATableAndOneFileWithEachStateInItsShare(@TempDir Path root) throws IOException {
    RunFolders runs = new RunFolders(root);
    String options =
        "--process ww-semileptonic --order born --sqrts 500 --set ckm_s12=0.3 --points 3e5 --events "
            + EVENTS;
    assertDone(runs.run("whole", options));
    JsonNode result = runs.result("whole");
    double total = result.at("/cross_section_fb/value").asDouble();
    Map<String, Long> counts = counts(runs.path("whole/events.lhe.gz"));
    assertEquals(24, result.path("final_states").size());
    double sum = 0;
    for (Map.Entry<String, JsonNode> state : result.path("final_states").properties()) {
      double share = state.getValue().at("/cross_section_fb/value").asDouble() / total;
      assertEquals(
          EVENTS * share,
          counts.get(state.getKey()),
          4 * Math.sqrt(EVENTS * share),
          state.getKey());
      sum += share;
    }
    assertEquals(1, sum, 1e-12);

    assertDone(runs.run("shard", options + " --shard 0/1"));
    assertDone(runs.merge("merged", "shard"));
    runs.assertSameResults("whole", "merged");
  }

  /** Counts the events by the names of their outgoing particles. */
  private static Map<String, Long> counts(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("<event>"))
          .skip(1)
          .map(
              event ->
                  event
                      .lines()
                      .map(line -> line.strip().split(" +"))
                      .filter(words -> words.length == 13 && words[1].equals("1"))
                      .map(words -> Integer.parseInt(words[0]))
                      .toList())
          .collect(Collectors.groupingBy(EventProcess::describe, Collectors.counting()));
    }
  }
}
