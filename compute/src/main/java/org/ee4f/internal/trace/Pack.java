package org.ee4f.internal.trace;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * What is compiled for a process and a calculation, by names. It holds the programs of its flows,
 * and none of its settings' values.
 *
 * @param notes whatever else its maker needs to use it
 */
public record Pack(
    Map<String, Program> programs, Map<String, Flow> flows, Map<String, String> notes) {
  private static final String ONLY = "";

  /** Returns a pack of one program. */
  public static Pack of(Program program) {
    return new Pack(Map.of(ONLY, program), Map.of(), Map.of());
  }

  /** Returns that program. */
  public Program program() {
    return Objects.requireNonNull(programs.get(ONLY));
  }

  /** Returns each of its programs once. */
  public List<Program> allPrograms() {
    Stream<Program> ofFlows =
        flows.values().stream().flatMap(Flow::compiled).map(Task.Compiled::program);
    return Stream.concat(programs.values().stream(), ofFlows).distinct().toList();
  }
}
