package org.ee4f.internal.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.zip.CRC32;

/**
 * Files that are slow to make, named by a hash of what they are made from.
 *
 * <p>An entry ends in its checksum and appears by an atomic rename. So any number of processes may
 * share the folder without locks, and a damaged entry is made again.
 */
public final class Cache {
  private final Path folder;
  private final Consumer<String> messages;

  /** Uses a folder, which is created when first needed. */
  public Cache(Path folder, Consumer<String> messages) {
    this.folder = folder;
    this.messages = messages;
  }

  /** Uses the {@linkplain UserFolders#cache user's folder}. */
  public static Cache ofUser(Consumer<String> messages) {
    return new Cache(UserFolders.cache(), messages);
  }

  /** Returns the content of an entry, making it if need be. */
  public byte[] content(String name, String key, Supplier<byte[]> maker) {
    Path path = path(name, key);
    return read(path)
        .orElseGet(
            () -> {
              byte[] content = maker.get();
              store(path, content);
              return content;
            });
  }

  /** Returns a file that holds the content of an entry and 8 more bytes, making it if need be. */
  public Path file(String name, String key, Supplier<byte[]> maker) {
    Path path = path(name, key);
    return read(path).isPresent() ? path : store(path, maker.get());
  }

  /** Returns the content of an entry that is there. */
  public Optional<byte[]> find(String name, String key) {
    return read(path(name, key));
  }

  /** Stores an entry, whether or not there is one. */
  public void replace(String name, String key, byte[] content) {
    store(path(name, key), content);
  }

  /** Returns whether an undamaged entry is there. */
  public boolean holds(String name, String key) {
    return find(name, key).isPresent();
  }

  private Path path(String name, String key) {
    return folder.resolve(hash(key.getBytes(StandardCharsets.UTF_8)) + "-" + name).toAbsolutePath();
  }

  /** Returns 128 bits of SHA-256 as text. */
  public static String hash(byte[] content) {
    return HexFormat.of().formatHex(sha256().digest(content), 0, 16);
  }

  /** Returns a new digest. */
  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java has SHA-256", impossible);
    }
  }

  private Optional<byte[]> read(Path path) {
    try {
      byte[] stored = Files.readAllBytes(path);
      byte[] content = Arrays.copyOf(stored, Math.max(0, stored.length - Long.BYTES));
      if (Arrays.equals(stored, sealed(content))) {
        return Optional.of(content);
      }
      messages.accept("The cached file " + path + " is damaged and is made again.");
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException unreadable) {
      if (Files.exists(path)) {
        messages.accept("The cached file " + path + " cannot be read and is made again.");
      }
    }
    return Optional.empty();
  }

  private static byte[] sealed(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return ByteBuffer.allocate(content.length + Long.BYTES)
        .put(content)
        .putInt(~content.length)
        .putInt((int) checksum.getValue())
        .array();
  }

  private Path store(Path path, byte[] content) {
    Path partial = folder.resolve(UUID.randomUUID() + ".partial");
    try {
      Files.createDirectories(folder, atMost("rwxr-xr-x"));
      try {
        Files.write(Files.createFile(partial, atMost("rw-r--r--")), sealed(content));
        return Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
    } catch (IOException unwritable) {
      messages.accept(
          "The cache " + folder + " cannot be written, so each start is slow: set EE4F_CACHE.");
      return storeForThisRun(path, content);
    }
  }

  /** Entries are loaded as code, so no umask may let others write them. */
  private FileAttribute<?>[] atMost(String permissions) {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return new FileAttribute<?>[0];
    }
    return new FileAttribute<?>[] {
      PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
    };
  }

  private static Path storeForThisRun(Path path, byte[] content) {
    try {
      Path temporary = Files.createTempFile("ee4f-", "-" + path.getFileName());
      temporary.toFile().deleteOnExit();
      return Files.write(temporary, sealed(content));
    } catch (IOException unwritable) {
      throw new UncheckedIOException(
          "no temporary file can be written: set TMPDIR or EE4F_CACHE", unwritable);
    }
  }
}
