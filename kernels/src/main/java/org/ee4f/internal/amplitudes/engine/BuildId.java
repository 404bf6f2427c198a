package org.ee4f.internal.amplitudes.engine;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ee4f.internal.diagrams.Plan;
import org.ee4f.internal.trace.Program;

/** Names the code that makes programs, so that no build reads another's from the cache. */
public final class BuildId {
  public static final String VALUE =
      Stream.of(Program.class, Plan.class, BuildId.class)
          .map(BuildId::checksum)
          .collect(Collectors.joining(" "));

  private BuildId() {}

  /** Code that is not in files gets a name of its own in every run. */
  private static String checksum(Class<?> member) {
    CodeSource source = member.getProtectionDomain().getCodeSource();
    if (source == null || !source.getLocation().getProtocol().equals("file")) {
      return UUID.randomUUID().toString();
    }
    try (Stream<Path> walk = Files.walk(Path.of(source.getLocation().toURI()))) {
      List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
      CRC32 checksum = new CRC32();
      long size = 0;
      for (Path file : files) {
        byte[] content = Files.readAllBytes(file);
        checksum.update(content);
        size += content.length;
      }
      return size + ":" + checksum.getValue();
    } catch (IOException | URISyntaxException unreadable) {
      return UUID.randomUUID().toString();
    }
  }
}
