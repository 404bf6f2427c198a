package org.ee4f.internal.run.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** A file that only grows. It is cut back to the length of a checkpoint before it is added to. */
final class DataFile implements Closeable {
  private final Path file;
  private long length;
  private @Nullable FileChannel channel;

  DataFile(Path file, long length) {
    this.file = file;
    this.length = length;
  }

  /** The bytes of all additions that were completed. */
  long length() {
    return length;
  }

  void append(byte[] bytes) throws IOException {
    if (channel == null) {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      channel.truncate(length);
    }
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      channel.write(buffer, length + buffer.position());
    }
    length += bytes.length;
  }

  /** Returns when all additions are on the disk. */
  void force() throws IOException {
    if (channel != null) {
      channel.force(true);
    }
  }

  @Override
  public void close() throws IOException {
    if (channel != null) {
      channel.close();
      channel = null;
    }
  }
}
