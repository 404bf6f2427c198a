package org.ee4f.internal.run.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.run.work.WorkUnit;

/**
 * The results of the units of shards. In a shard's data file each is: its series in 24 bytes of
 * ASCII padded with spaces, its index in 8 bytes, its length in 4, a CRC-32 of those and of its
 * bytes in 4, and its bytes. Numbers are big-endian.
 */
public final class Pieces {
  private static final int SERIES_BYTES = 24;
  private static final int CHECKED_BYTES = SERIES_BYTES + Long.BYTES + Integer.BYTES;
  private static final int HEAD_BYTES = CHECKED_BYTES + Integer.BYTES;

  private record Place(Path file, long position, int length) {}

  private final Map<WorkUnit.Key, Place> places = new HashMap<>();

  /** Returns what a shard adds to its data file for one result. */
  public static byte[] record(WorkUnit.Key key, byte[] result) {
    ByteBuffer bytes = ByteBuffer.allocate(HEAD_BYTES + result.length);
    String series = key.series() + " ".repeat(SERIES_BYTES - key.series().length());
    bytes.put(series.getBytes(StandardCharsets.US_ASCII)).putLong(key.index());
    bytes.putInt(result.length).putInt(0).put(result);
    return bytes.putInt(CHECKED_BYTES, checksum(bytes)).array();
  }

  /** Reads through the first bytes of a data file, and notes where its results are. */
  void add(Path file, long length) {
    long position = 0;
    while (position < length) {
      ByteBuffer head = read(new Place(file, position, HEAD_BYTES));
      byte[] series = new byte[SERIES_BYTES];
      head.get(series);
      WorkUnit.Key key =
          new WorkUnit.Key(new String(series, StandardCharsets.US_ASCII).strip(), head.getLong());
      long size = (long) HEAD_BYTES + head.getInt();
      if (size < HEAD_BYTES || size > Math.min(length - position, Integer.MAX_VALUE)) {
        throw StoredJson.damaged(file, "a wrong length at byte " + position);
      }
      Place place = new Place(file, position, (int) size);
      result(place);
      places.put(key, place);
      position += size;
    }
  }

  /** Returns the bytes of a unit's result, if a shard has it. */
  public Optional<ByteBuffer> find(WorkUnit.Key key) {
    return Optional.ofNullable(places.get(key)).map(Pieces::result);
  }

  /** Returns whether a shard has a unit's result. */
  public boolean has(WorkUnit.Key key) {
    return places.containsKey(key);
  }

  private static ByteBuffer result(Place place) {
    ByteBuffer bytes = read(place);
    if (bytes.getInt(CHECKED_BYTES) != checksum(bytes)) {
      throw StoredJson.damaged(place.file, "a wrong checksum at byte " + place.position);
    }
    return bytes.position(HEAD_BYTES);
  }

  private static int checksum(ByteBuffer record) {
    CRC32 crc = new CRC32();
    crc.update(record.slice(0, CHECKED_BYTES));
    crc.update(record.slice(HEAD_BYTES, record.capacity() - HEAD_BYTES));
    return (int) crc.getValue();
  }

  /** Opens the file each time, since there may be more shards than a process may have open. */
  private static ByteBuffer read(Place place) {
    ByteBuffer bytes = ByteBuffer.allocate(place.length);
    try (FileChannel channel = FileChannel.open(place.file)) {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, place.position + bytes.position()) < 0) {
          throw StoredJson.damaged(place.file, "it ends early");
        }
      }
    } catch (IOException e) {
      throw new InputException(place.file.toString(), "cannot be read (" + e + ")");
    }
    return bytes.flip();
  }
}
