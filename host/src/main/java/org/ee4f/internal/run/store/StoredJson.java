package org.ee4f.internal.run.store;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.ee4f.internal.io.text.InputException;

/**
 * Records as gzipped JSON with a format version. The names of their components, in snake case, are
 * the stored format. The checksum of gzip shows a damaged file.
 */
final class StoredJson {
  private static final String FORMAT_KEY = "format";
  private static final int FORMAT = 2;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  /** Digits hardly compress, so more effort would only take time. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }

  private record Stored(int format, @JsonUnwrapped Record content) {}

  private StoredJson() {}

  static JsonNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  static void write(Path file, Record value) throws IOException {

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new QuickGzip(bytes)) {
      MAPPER.writeValue(gzip, new Stored(FORMAT, value));
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  static <T extends Record> T read(Path file, Class<T> type) {
    try (InputStream in = Files.newInputStream(file);
        InputStream gzip = new GZIPInputStream(in)) {
      if (!(MAPPER.readTree(gzip.readAllBytes()) instanceof ObjectNode root)
          || !root.has(FORMAT_KEY)) {
        throw new InputException(file.toString(), "this is not a checkpoint of ee4f");
      }
      JsonNode format = root.remove(FORMAT_KEY);
      if (!format.isInt() || format.intValue() < 1 || format.intValue() > FORMAT) {
        throw new InputException(
            file.toString(),
            "the checkpoint has format " + format + ", and this release reads 1 to " + FORMAT);
      }
      if (format.intValue() == 1 && type == Checkpoint.class) {
        FormatOne.migrate(root);
      }
      if (root.get("events") instanceof ObjectNode events) {
        // Checkpoints from before the order matched count no loops.
        events.putIfAbsent("loops", root.numberNode(0));
      }
      return MAPPER.treeToValue(root, type);
    } catch (JacksonException e) {
      throw damaged(file, e.getOriginalMessage());
    } catch (ZipException e) {
      throw damaged(file, String.valueOf(e.getMessage()));
    } catch (EOFException e) {
      throw damaged(file, "it ends early");
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read (" + e + ")");
    }
  }

  static InputException damaged(Path file, String cause) {
    return new InputException(file.toString(), "the file is damaged: " + cause);
  }
}
