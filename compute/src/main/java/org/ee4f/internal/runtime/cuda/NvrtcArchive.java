package org.ee4f.internal.runtime.cuda;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.ee4f.internal.runtime.Cache;
import org.ee4f.internal.runtime.UserFolders;
import org.ee4f.internal.runtime.device.Folders;

/**
 * A Maven artifact that holds NVIDIA's NVRTC, and the libraries to take from it.
 *
 * @param libraries in the order of their installation, so that the last one marks it as whole
 */
public record NvrtcArchive(
    String group, String artifact, String version, String classifier, List<Library> libraries) {
  /** NVRTC 12.9, which knows the architectures from sm_50 to sm_121. */
  public static final NvrtcArchive CUDA_12 =
      new NvrtcArchive(
          "org.bytedeco",
          "cuda-redist",
          "12.9-9.10-1.5.12",
          "linux-x86_64",
          List.of(
              new Library(
                  "org/bytedeco/cuda/linux-x86_64/libnvrtc-builtins.so.12.9",
                  "6507cf33450cfb22970c2c1e7aa8e7c0a33e39d864720277b05f61a92791e2e8"),
              new Library(
                  "org/bytedeco/cuda/linux-x86_64/libnvrtc.so.12",
                  "c3430e8b6b0d8d3a74f5f839118a85e13e3ad6e4d6203ea1b6a27a0c0b4fe10a")));

  /** An entry of the jar, with its SHA-256. */
  public record Library(String entry, String checksum) {
    private String fileName() {
      return entry.substring(entry.lastIndexOf('/') + 1);
    }
  }

  /** Returns the folder in the user's cache where the cuda back end looks for it. */
  public static Path usualHome() {
    return UserFolders.cache().resolve("nvrtc");
  }

  /** Returns its name as Maven takes it. */
  public String coordinates() {
    return String.join(":", group, artifact, version, "jar", classifier);
  }

  /** Returns the name of the jar. */
  public String fileName() {
    return artifact + "-" + version + "-" + classifier + ".jar";
  }

  /** Returns the jar's path within a Maven repository. */
  public String path() {
    return String.join("/", group.replace('.', '/'), artifact, version, fileName());
  }

  /** Returns whether the libraries are in {@code home/lib}, and undamaged. */
  public boolean isInstalledIn(Path home) throws IOException {
    for (Library library : libraries) {
      Path file = home.resolve("lib").resolve(library.fileName());
      if (!Files.exists(file) || !checksum(file).equals(library.checksum())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Puts the libraries into {@code home/lib}. Each appears whole, so jobs may be running.
   *
   * @throws IllegalArgumentException if the jar is another one, or damaged
   */
  public void install(Path jar, Path home) throws IOException {
    Path folder = createUnshared(createUnshared(home).resolve("lib"));
    Path scratch = Files.createTempDirectory(folder, "partial-");
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (Library library : libraries) {
        extract(zip, library, scratch.resolve(library.fileName()));
      }
      for (Library library : libraries) {
        String name = library.fileName();
        Files.move(scratch.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (ZipException wrong) {
      throw new IllegalArgumentException(
          "%s is damaged, or is not %s: %s".formatted(jar, coordinates(), wrong.getMessage()),
          wrong);
    } finally {
      Folders.remove(scratch);
    }
  }

  private static void extract(ZipFile zip, Library library, Path file) throws IOException {
    ZipEntry entry = zip.getEntry(library.entry());
    if (entry == null) {
      throw new ZipException("it lacks " + library.fileName());
    }
    try (InputStream content = zip.getInputStream(entry)) {
      Files.copy(content, file);
    }
    if (!checksum(file).equals(library.checksum())) {
      throw new ZipException(library.fileName() + " has another checksum");
    }
    unshare(file);
  }

  private static Path createUnshared(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      unshare(Files.createDirectories(folder));
    }
    return folder;
  }

  /** Whatever the umask, all may use the libraries and only their owner may replace them. */
  private static void unshare(Path path) throws IOException {
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  static String checksum(Path file) throws IOException {
    MessageDigest digest = Cache.sha256();
    try (InputStream content = new DigestInputStream(Files.newInputStream(file), digest)) {
      content.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
