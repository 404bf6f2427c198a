package org.ee4f.internal.run.card;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ee4f.internal.io.text.Decoding;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/**
 * The text of a card as editors save it and as web pages give it: in any Unicode encoding, with any
 * line ends, and with any kind of space or minus sign between its strings.
 */
final class CardText {
  private static final int MAX_LENGTH = 1 << 20;
  private static final char UNDECODED = 0xFFFD;

  /** A comment, a string of one of TOML's four kinds, or a character that is not plain ASCII. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "#[^\\n]*+|\"{3}(?s:.*?)\"{3}|'{3}(?s:.*?)'{3}|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'"
              + "|[^\\t\\n -~]");

  private CardText() {}

  static String read(Path file) {
    String text = decode(file).replace("\uFEFF", "").replaceAll("\r\n?", "\n");
    return TOKEN
        .matcher(text)
        .replaceAll(token -> Matcher.quoteReplacement(plain(token, text, file)));
  }

  private static String decode(Path file) {
    CharBuffer text = CharBuffer.allocate(MAX_LENGTH + 1);
    try (InputStream in = new FileInputStream(file.toString());
        Reader reader = Decoding.reader(in, file.toString())) {
      while (reader.read(text) >= 0) {
        if (!text.hasRemaining()) {
          throw new InputException(file.toString(), "larger than 1 MiB, so this is no run card");
        }
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, "card");
    }
    return text.flip().toString();
  }

  /** Strings stay as they are, since they may be paths. */
  private static String plain(MatchResult match, String text, Path file) {
    String token = match.group();
    char first = token.charAt(0);
    if (first == '#') {
      return "";
    } else if (token.indexOf(UNDECODED) >= 0) {
      throw new InputException(
          file.toString(), line(match, text), "this is not UTF-8: save the card in that encoding");
    } else if (Lines.isSpace(first)) {
      return " ";
    }
    return token.equals("−") ? "-" : token;
  }

  private static long line(MatchResult match, String text) {
    return 1 + text.substring(0, match.start()).chars().filter(c -> c == '\n').count();
  }
}
