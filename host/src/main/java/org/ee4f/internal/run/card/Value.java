package org.ee4f.internal.run.card;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.ee4f.internal.io.text.Lines;
import org.ee4f.internal.io.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The value of one key, with conversions whose errors say where it came from.
 *
 * @param place the card and key, or the option
 * @param card the file that holds the value; null if it overrides the card
 */
record Value(JsonNode node, String place, @Nullable Path card) {
  IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(place + ": " + cause);
  }

  String text() {
    if (!node.isValueNode()) {
      throw error("expected one value, not " + node);
    }
    return node.asText();
  }

  /** The text with plain spaces and minus signs, for all that is no path. */
  private String words() {
    return Lines.withPlainSpaces(text()).replace('−', '-').strip();
  }

  /** Applies a parser that throws {@link IllegalArgumentException}. */
  <T> T parsed(Function<String, T> parser) {
    String text = words();
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  String oneOf(List<String> words) {
    String word = words().toLowerCase(Locale.ROOT);
    if (!words.contains(word)) {
      throw error(
          "'%s' is not known; did you mean %s? The values are %s"
              .formatted(text(), Spelling.nearest(word, words).get(0), String.join(", ", words)));
    }
    return word;
  }

  boolean flag() {
    return oneOf(List.of("true", "false")).equals("true");
  }

  /** The number as it was written, so that a range of energies has no rounding errors. */
  BigDecimal decimal(double least, double most) {
    String text = words();
    BigDecimal number;
    try {
      number = new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw error("'" + text + "' is not a number");
    }
    if (!(number.doubleValue() >= least && number.doubleValue() <= most)) {
      throw error(text + " is outside the range " + plain(least) + " to " + plain(most));
    }
    return number;
  }

  double number(double least, double most) {
    return decimal(least, most).doubleValue();
  }

  /** A whole number, which may be written as 1e6. */
  long whole(long least, long most) {
    try {
      return decimal((double) least, (double) most).longValueExact();
    } catch (ArithmeticException e) {
      throw error(text() + " is not a whole number from " + least + " to " + most);
    }
  }

  Path path() {
    if (text().isEmpty()) {
      throw error("the path is empty");
    }
    try {
      return Path.of(text());
    } catch (InvalidPathException e) {
      throw error("not a path: " + e.getReason());
    }
  }

  /** A path in a card is relative to that card. */
  Path besideCard() {
    return card == null ? path() : card.resolveSibling(path());
  }

  /** The elements of an array, or the comma-separated parts of anything else. */
  List<Value> elements() {
    if (!node.isArray()) {
      return split(",");
    }
    List<Value> elements = new ArrayList<>();
    node.forEach(element -> elements.add(new Value(element, place, card)));
    return elements;
  }

  List<Value> split(String separator) {
    return Arrays.stream(text().split(separator, -1))
        .map(part -> new Value(TextNode.valueOf(part), place, card))
        .toList();
  }

  private static String plain(double bound) {
    BigDecimal decimal = BigDecimal.valueOf(bound).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 6 ? decimal.toString() : decimal.toPlainString();
  }
}
