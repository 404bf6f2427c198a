package org.ee4f.internal.runtime;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ee4f.internal.trace.Pack;
import org.ee4f.internal.trace.PackCodec;

/**
 * A pack that may not have been made yet. It is made once for a build, and read once for a process.
 *
 * @param title says what it is of, after "the"
 * @param detail whatever else its content depends on
 * @param build {@linkplain Build names} the code that makes it
 */
public record PackSource(String title, String detail, List<String> build, Supplier<Pack> maker) {
  /** The name of a pack in the {@link Cache}. */
  public static final String ENTRY = "pack";

  private static final Map<String, Lazy<Pack>> OPENED = new ConcurrentHashMap<>();

  /**
   * What a stored pack says about itself, in a line before its content.
   *
   * @param schedules the names of those that have libraries
   */
  public record Label(String title, List<String> build, List<String> schedules) {
    /** Reads it from the content of an entry. */
    public static Label of(byte[] stored) {
      String[] fields =
          new String(
                  stored, Integer.BYTES, ByteBuffer.wrap(stored).getInt(), StandardCharsets.UTF_8)
              .split("\t", -1);
      return new Label(
          fields[0], List.of(fields[1].split(" ", -1)), List.of(fields[2].split(" ", -1)));
    }

    private byte[] before(byte[] content) {
      byte[] line =
          String.join("\t", title, String.join(" ", build), String.join(" ", schedules))
              .getBytes(StandardCharsets.UTF_8);
      return ByteBuffer.allocate(Integer.BYTES + line.length + content.length)
          .putInt(line.length)
          .put(line)
          .put(content)
          .array();
    }
  }

  /** Returns what tells it from all other packs. */
  public String key() {
    return build + title + "\n" + detail;
  }

  /** Returns whether it need not be made, unless it proves to be damaged. */
  public boolean isStored() {
    String file = Cache.fileName(ENTRY, key());
    return OPENED.containsKey(key())
        || Cache.ofUser(message -> {}).searched().stream()
            .anyMatch(x -> Files.exists(x.resolve(file)));
  }

  /** Returns the pack. A maker may ask for other packs. */
  public Pack get(Consumer<String> messages) {
    return OPENED
        .computeIfAbsent(key(), key -> new Lazy<>())
        .get(
            () -> {
              ByteBuffer bytes =
                  ByteBuffer.wrap(Cache.ofUser(messages).content(ENTRY, key(), this::made));
              return PackCodec.decode(bytes.position(Integer.BYTES + bytes.getInt(0)));
            });
  }

  /** Does the same, and says first if it has to be made. */
  public Pack announced(Consumer<String> messages) {
    if (!isStored()) {
      messages.accept("Deriving the " + title + ", once.");
    }
    return get(messages);
  }

  private byte[] made() {
    Pack pack = maker.get();
    return new Label(title, build, pack.allPrograms().stream().map(x -> x.main().id()).toList())
        .before(PackCodec.encode(pack));
  }
}
