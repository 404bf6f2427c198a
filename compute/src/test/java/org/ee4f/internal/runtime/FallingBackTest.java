package org.ee4f.internal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.numbers.core.DD;
import org.ee4f.internal.runtime.FallingBack.Candidate;
import org.ee4f.internal.runtime.flow.FlowSamples;
import org.ee4f.internal.runtime.jvm.JvmBackend;
import org.ee4f.internal.trace.Precision;
import org.ee4f.internal.trace.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FallingBackTest {
  /** The cpu back end, with a compiler that breaks after some programs and sheets. */
  private record Brittle(Backend cpu, AtomicInteger left) implements Backend {
    static Candidate after(int successes) {
      Backend cpu = Backends.open("cpu", BackendOptions.QUIET);
      return new Candidate(
          "brittle", () -> Optional.of(new Brittle(cpu, new AtomicInteger(successes))));
    }

    private Backend compiling() {
      if (left.getAndDecrement() <= 0) {
        throw new CompilationException("cc", "a fault");
      }
      return cpu;
    }

    @Override
    public String name() {
      return "brittle";
    }

    @Override
    public Executable load(Schedule schedule, Precision precision, List<DD> shared) {
      return compiling().load(schedule, precision, shared);
    }

    @Override
    public Sheet openSheet(int numbers) {
      return compiling().openSheet(numbers);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void theNextBackEndTakesAFlowOverAtAnyPoint(int successes) {
    List<String> messages = new ArrayList<>();
    List<Candidate> candidates =
        List.of(
            new Candidate("absent", Optional::empty),
            Brittle.after(successes),
            new Candidate("jvm", () -> Optional.of(JvmBackend.PORTABLE)));
    try (Backend backend = new FallingBack(candidates, messages::add)) {
      FlowSamples.assertRight(backend);
      assertEquals("jvm", backend.name());
    }
    assertEquals(
        List.of(
            "Not using the brittle back end: cc failed to compile the kernels: a fault",
            "Going on with the jvm back end."),
        messages);
  }

  @Test
  void theLastFailureIsTheCallers() {
    try (Backend backend = new FallingBack(List.of(Brittle.after(0)), message -> {})) {
      assertThrows(CompilationException.class, () -> backend.openSheet(1));
    }
  }
}
