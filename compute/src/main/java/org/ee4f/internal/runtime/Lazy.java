package org.ee4f.internal.runtime;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that the first thread to ask makes, while others wait. Making it may ask for other such.
 */
public final class Lazy<T> {
  private volatile @Nullable T value;

  public T get(Supplier<T> maker) {
    T known = value;
    return known != null ? known : make(maker);
  }

  private synchronized T make(Supplier<T> maker) {
    T known = value;
    if (known == null) {
      known = maker.get();
      value = known;
    }
    return known;
  }

  /** Returns the value if it has been made. */
  public Optional<T> ifMade() {
    return Optional.ofNullable(value);
  }
}
