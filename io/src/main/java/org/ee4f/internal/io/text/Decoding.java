package org.ee4f.internal.io.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;

/** Turns bytes into text, by what the first bytes say about compression and encoding. */
public final class Decoding {
  private static final int SIGNATURE_BYTES = 4;
  private static final Map<String, String> OTHER_ARCHIVES =
      Map.of("425a68", "bzip2", "fd377a58", "xz", "28b52ffd", "zstd", "504b0304", "zip");

  private Decoding() {}

  /** Returns the text; bytes that its encoding does not know become U+FFFD. */
  public static Reader reader(InputStream raw, String name) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(raw, SIGNATURE_BYTES);
    String signature = peek(bytes);
    if (signature.startsWith("1f8b")) {
      // GZIPInputStream would end between two members whenever a pipe is empty for a moment.
      InputStream unpacked = new GZIPInputStream(withAvailable(bytes, 1), 1 << 16);
      bytes = new PushbackInputStream(unpacked, SIGNATURE_BYTES);
      signature = peek(bytes);
    }
    for (Map.Entry<String, String> archive : OTHER_ARCHIVES.entrySet()) {
      if (signature.startsWith(archive.getKey())) {
        throw new InputException(
            name,
            "this is a "
                + archive.getValue()
                + " file: unpack it, or use gzip"
                + (archive.getValue().equals("zip") ? "; save a spreadsheet as CSV" : ""));
      }
    }
    // Without read-ahead, all text before a damaged spot is delivered.
    return new InputStreamReader(withAvailable(bytes, 0), charset(signature));
  }

  /** The first character is a byte-order mark or ASCII, whose zero bytes show the encoding. */
  private static Charset charset(String signature) {
    if (signature.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    } else if (signature.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    } else if (signature.matches("(fffe|..00).*")) {
      return StandardCharsets.UTF_16LE;
    } else if (signature.matches("(feff|00).*")) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  private static String peek(PushbackInputStream bytes) throws IOException {
    byte[] first = bytes.readNBytes(SIGNATURE_BYTES);
    bytes.unread(first);
    return HexFormat.of().formatHex(first);
  }

  private static InputStream withAvailable(InputStream bytes, int available) {
    return new FilterInputStream(bytes) {
      @Override
      public int available() {
        return available;
      }
    };
  }
}
