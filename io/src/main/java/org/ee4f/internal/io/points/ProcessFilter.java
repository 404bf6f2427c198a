package org.ee4f.internal.io.points;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ee4f.FourFermions;
import org.ee4f.internal.io.text.InputException;
import org.jspecify.annotations.Nullable;

/** Decides which events of a file get a result, which only keep their place, and which end it. */
final class ProcessFilter {
  /** Bounds the warnings for a sample of all final states. */
  private static final int MOST_NAMED = 10;

  private static final String HINT =
      ". With eval --unsupported nan, such an event gets a row of NaN";

  private final String file;
  private final PointRequest request;
  private final Consumer<String> notices;
  private final Set<List<Integer>> named = new HashSet<>();
  private boolean hasSupported;
  private @Nullable InputException firstPassed;

  ProcessFilter(String file, PointRequest request, Consumer<String> notices) {
    this.file = file;
    this.request = request;
    this.notices = notices;
  }

  /** Returns nothing for an event that is to keep its place without a result. */
  Optional<EventProcess> process(List<Integer> incoming, List<Integer> outgoing, long line) {
    Optional<EventProcess> process = EventProcess.of(incoming, outgoing);
    Optional<FourFermions> found = process.map(EventProcess::finalState);
    if (found.isPresent() && request.process().map(process.get()::has).orElse(true)) {
      hasSupported = true;
      return process;
    }
    if (request.unsupported() == Unsupported.NAN) {
      return Optional.empty();
    }
    if (found.isPresent()) {
      throw new InputException(
          file,
          line,
          "the event has the final state %s, but --process asks for %s; events need no --process%s"
              .formatted(found.get(), request.process().orElseThrow(), HINT));
    }
    if (request.unsupported() == Unsupported.ERROR
        || !EventProcess.isFourFermions(incoming, outgoing)) {
      throw refusal(incoming, outgoing, line);
    }
    if (firstPassed == null) {
      firstPassed = refusal(incoming, outgoing, line);
    }
    if (named.size() < MOST_NAMED && named.add(outgoing.stream().sorted().toList())) {
      notices.accept(
          "%s, line %s: warning: the process %s is not supported, so its events get rows of NaN"
              .formatted(file, line, EventProcess.describe(incoming, outgoing)));
    }
    return Optional.empty();
  }

  /** A file without any supported event is no mixed sample, but the wrong file. */
  void finish() {
    if (firstPassed != null && !hasSupported) {
      throw firstPassed;
    }
  }

  private InputException refusal(List<Integer> incoming, List<Integer> outgoing, long line) {
    return new InputException(
        file,
        line,
        "the process "
            + EventProcess.describe(incoming, outgoing)
            + " is not supported: it must be e+ e- -> four leptons or quarks u, d, c and s"
            + " that do not mix, with at most one photon"
            + HINT);
  }
}
