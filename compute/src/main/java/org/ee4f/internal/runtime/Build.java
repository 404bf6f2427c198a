package org.ee4f.internal.runtime;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Names the code that makes programs and libraries, so that no build takes another's. */
public final class Build {
  private static final Map<String, String> CHECKSUMS = new ConcurrentHashMap<>();

  private Build() {}

  /** Returns a checksum of each jar or folder that holds one of some classes. */
  public static List<String> of(Class<?>... members) {
    return Arrays.stream(members).map(Build::checksum).toList();
  }

  /** Code that is not in files gets a name of its own in every run. */
  private static String checksum(Class<?> member) {
    CodeSource source = member.getProtectionDomain().getCodeSource();
    return CHECKSUMS.computeIfAbsent(
        source == null ? "" : source.getLocation().toString(),
        location ->
            location.startsWith("file:") ? checksum(location) : UUID.randomUUID().toString());
  }

  private static String checksum(String location) {
    try (Stream<Path> walk = Files.walk(Path.of(new URI(location)))) {
      CRC32 checksum = new CRC32();
      long size = 0;
      for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
        byte[] content = Files.readAllBytes(file);
        checksum.update(content);
        size += content.length;
      }
      return size + ":" + checksum.getValue();
    } catch (IOException | URISyntaxException | IllegalArgumentException unreadable) {
      return UUID.randomUUID().toString();
    }
  }
}
