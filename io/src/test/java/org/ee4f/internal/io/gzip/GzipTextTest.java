package org.ee4f.internal.io.gzip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ee4f.internal.io.text.SeventeenDigits;

class GzipTextTest {
  private static final double[] SPECIAL = {
    0, 1, -100, Double.NaN, Double.NEGATIVE_INFINITY, -Double.MAX_VALUE, Double.MIN_VALUE
  };

  private static byte[] gunzip(byte[] member) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(member))) {
      return in.readAllBytes();
    }
  }

  /** Few different bytes give repeats of every kind, and many give every literal. */
  private static byte[] bytes(Random random, int length, int alphabet) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(alphabet);
    }
    return bytes;
  }

  @Property(seed = "1951", tries = 60)
  void anyMixtureComesBack(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[][] fragments = new byte[1 + random.nextInt(40)][];
    int alphabet = 1 << random.nextInt(9);
    int longest = 2 << random.nextInt(10);
    for (int i = 0; i < fragments.length; i++) {
      fragments[i] = bytes(random, random.nextInt(longest), alphabet);
    }
    int kinds = 1 + random.nextInt(7);
    GzipText member = new GzipText();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int size = random.nextInt(600_000); text.size() < size; size--) {
      switch (random.nextInt(kinds)) {
        case 0 -> fragment(fragments[random.nextInt(fragments.length)], member, text);
        case 1 -> fragment(bytes(random, random.nextInt(12), alphabet), member, text);
        case 2 -> number(100 * random.nextGaussian(), member, text);
        case 3 -> number(SPECIAL[random.nextInt(SPECIAL.length)], member, text);
        case 4 -> number(Double.longBitsToDouble(random.nextLong()), member, text);
        default -> {
          long value = random.nextLong() >> random.nextInt(64);
          member.space().integer(value);
          text.writeBytes((" " + value).getBytes(UTF_8));
        }
      }
    }
    assertArrayEquals(text.toByteArray(), gunzip(member.finish()));
  }

  private static void fragment(byte[] bytes, GzipText member, ByteArrayOutputStream text) {
    member.fragment(bytes);
    text.writeBytes(bytes);
  }

  private static void number(double value, GzipText member, ByteArrayOutputStream text) {
    member.number(value);
    text.writeBytes(SeventeenDigits.of(value).getBytes(UTF_8));
  }

  @Property(seed = "1952", tries = 200)
  void anyTextComesBack(@ForAll String line) throws IOException {
    String text = line + "\n\ne⁺e⁻ → 4f 𝓜\n" + line;
    assertArrayEquals(text.getBytes(UTF_8), gunzip(GzipText.of(text)));
  }

  @Example
  void anEmptyTextAndOneBeyondTheBufferComeBack() throws IOException {
    assertEquals(0, gunzip(GzipText.of("")).length);
    byte[] text = bytes(new Random(1), 700_000, 256);
    assertArrayEquals(text, gunzip(new GzipText().fragment(text).finish()));
  }

  /** A second copy of a fragment stands at the distance of its length, up to the format's limit. */
  @Example
  void repeatsOfEveryLengthAndDistanceAreCopied() throws IOException {
    Random random = new Random(2);
    for (int length = 7; length <= 32_769; length += length < 530 ? 1 : 257) {
      checkRepeat(bytes(random, length, 256));
    }
    checkRepeat(bytes(random, 32_768, 256));
    checkRepeat(bytes(random, 32_769, 256));
  }

  private static void checkRepeat(byte[] fragment) throws IOException {
    GzipText member = new GzipText();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    fragment(fragment, member, text);
    fragment(fragment, member, text);
    byte[] twice = member.finish();
    assertArrayEquals(text.toByteArray(), gunzip(twice));
    int growth = twice.length - new GzipText().fragment(fragment).finish().length;
    assertEquals(fragment.length <= 32_768, growth < 8 + fragment.length / 32, "" + growth);
  }

  @Example
  void aFinishedMemberTakesNothingMore() {
    GzipText member = new GzipText();
    assertTrue(member.finish().length < 200);
    assertThrows(IllegalStateException.class, () -> member.number(1));
    assertThrows(IllegalStateException.class, member::finish);
  }
}
