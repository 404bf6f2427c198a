package org.ee4f.internal.runtime;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A compiler failed on the kernels. That of another back end may still succeed. */
public final class CompilationException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private static final Pattern SHORTAGE =
      Pattern.compile(
          "out of memory|memory exhausted|cannot allocate|memory allocation fail|\\bkilled\\b",
          Pattern.CASE_INSENSITIVE);

  /** Quotes the start of the compiler's log, unless that only tells of a lack of memory. */
  public CompilationException(String compiler, String log) {
    super(
        SHORTAGE.matcher(log).find()
            ? compiler
                + " ran out of memory while compiling the kernels: raise the job's memory and"
                + " 'ulimit -v', or run 'ee4f prepare' in a larger job first"
            : compiler
                + " failed to compile the kernels: "
                + log.lines().limit(3).collect(Collectors.joining(" ")));
  }
}
