package org.ee4f.internal.run.output;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes plots as PNG. ImageIO would take a tenth of a short run's time, trying filters on each
 * row.
 */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final int LEVEL = 3;

  private Png() {}

  /** Takes an image of the type 3BYTE_BGR. */
  static byte[] of(BufferedImage image) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    chunk(
        file,
        "IHDR",
        ByteBuffer.allocate(13)
            .putInt(image.getWidth())
            .putInt(image.getHeight())
            .put(EIGHT_BIT_RGB)
            .array());
    chunk(
        file,
        "IDAT",
        deflated(
            ((DataBufferByte) image.getRaster().getDataBuffer()).getData(), 3 * image.getWidth()));
    chunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] deflated(byte[] pixels, int rowLength) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(LEVEL);
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      for (int start = 0; start < pixels.length; start += rowLength) {
        out.write(row(pixels, start, rowLength));
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  /** The leading 0 means no filter. */
  private static byte[] row(byte[] pixels, int start, int length) {
    byte[] row = new byte[1 + length];
    System.arraycopy(pixels, start, row, 1, length);
    for (int i = 1; i < length; i += 3) {
      byte blue = row[i];
      row[i] = row[i + 2];
      row[i + 2] = blue;
    }
    return row;
  }

  private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk =
        ByteBuffer.allocate(12 + data.length)
            .putInt(data.length)
            .put(type.getBytes(StandardCharsets.US_ASCII))
            .put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
