package org.ee4f.internal.blha;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ee4f.internal.trace.source.Resources;

/** Makes the C library that a generator links to, and that starts a {@link Server}. */
public final class ProviderLibrary {
  public static final String HEADER = "ee4f_olp.h";
  public static final String SOURCE = "ee4f_olp.c";
  public static final String LIBRARY = "libee4f_olp.so";

  private ProviderLibrary() {}

  /** Writes the header, and the source of a library that runs ee4f as {@code command}. */
  public static void write(Path folder, String command) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(HEADER), Resources.text(ProviderLibrary.class, HEADER));
    String source = Resources.text(ProviderLibrary.class, SOURCE);
    Files.writeString(
        folder.resolve(SOURCE),
        source.replace("EE4F_COMMAND \"ee4f\"", "EE4F_COMMAND " + literal(command)));
  }

  /** Compiles the source in a folder with {@code $CC} or cc, and passes on what that prints. */
  public static void compile(Path folder, OutputStream messages)
      throws IOException, InterruptedException {
    String compiler = Objects.requireNonNullElse(System.getenv("CC"), "").strip();
    List<String> words =
        new ArrayList<>(List.of((compiler.isEmpty() ? "cc" : compiler).split("\\s+", -1)));
    words.addAll(List.of("-O2", "-shared", "-fPIC", "-pthread", "-o", LIBRARY, SOURCE));
    Process process;
    try {
      process =
          new ProcessBuilder(words)
              .directory(folder.toAbsolutePath().toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException e) {
      throw new IllegalStateException("cannot run " + words.get(0) + "; set CC to a C compiler", e);
    }
    process.getInputStream().transferTo(messages);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("'" + String.join(" ", words) + "' failed in " + folder);
    }
  }

  /** Returns a C string in which all but the plainest characters are octal escapes. */
  private static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (byte b : text.getBytes(UTF_8)) {
      boolean plain = b > 0 && (Character.isLetterOrDigit(b) || "/._- ".indexOf(b) >= 0);
      literal.append(plain ? Character.toString(b) : String.format("\\%03o", b & 0xff));
    }
    return literal.append('"').toString();
  }
}
