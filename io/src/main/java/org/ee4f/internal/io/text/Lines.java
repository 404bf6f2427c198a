package org.ee4f.internal.io.text;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;

/**
 * A cursor over the lines of a text that are not blank, in constant memory. It never waits for more
 * input than the current line, which ends with LF, CRLF or CR.
 */
public final class Lines implements AutoCloseable {
  /** The longest line in characters. */
  public static final int MAX_LENGTH = 65_536;

  /** What messages call the standard input. */
  public static final String STANDARD_INPUT = "standard input";

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char NO_BREAK_SPACE = 0xA0;
  private static final char ZERO_WIDTH_SPACE = 0x200B;
  private static final char DOS_END_OF_FILE = 0x1A;

  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("\"?(#(?:N/A|[A-Z/0]+[!?]))\"?[,;\\s]+\"?[-+]?\\d");

  private final String name;
  private final Reader reader;
  private final char[] buffer = new char[2 * MAX_LENGTH];
  private int filled;
  private int unread;
  private int start;
  private int end;
  private long number;
  private boolean afterCarriageReturn;
  private boolean repeat;
  private boolean cutsLongLines;
  private boolean amidLine;

  public Lines(InputStream bytes, String name) {
    this.name = name;
    try {
      reader = Decoding.reader(bytes, name);
    } catch (IOException e) {
      throw new InputException(name, describe(e));
    }
  }

  public static Lines open(Path file) {
    String name = file.toString();
    try {
      // Unlike Files.newInputStream, this works for named pipes too.
      return new Lines(new FileInputStream(name), name);
    } catch (FileNotFoundException e) {
      if (Files.isDirectory(file)) {
        throw new InputException(name, "this is a directory, not a file");
      }
      throw new InputException(name, Files.exists(file) ? "permission denied" : "no such file");
    }
  }

  public static boolean isSpace(char c) {
    if (c > ' ' && c < NO_BREAK_SPACE) {
      return false;
    }
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == BYTE_ORDER_MARK
        || c == ZERO_WIDTH_SPACE
        || c == DOS_END_OF_FILE;
  }

  /** Returns the text with a plain space for each space of any kind. */
  public static String withPlainSpaces(String text) {
    char[] plain = text.toCharArray();
    for (int i = 0; i < plain.length; i++) {
      plain[i] = isSpace(plain[i]) ? ' ' : plain[i];
    }
    return new String(plain);
  }

  /** Moves to the next line that is not blank; returns false at the end of the text. */
  public boolean advance() {
    if (repeat) {
      repeat = false;
      return true;
    }
    while (readLine()) {
      if (dropPrefix(0)) {
        return true;
      }
    }
    return false;
  }

  /** Says whether a line that is too long comes in pieces with one number, or is a fault. */
  public void cutLongLines(boolean cut) {
    cutsLongLines = cut;
  }

  /** Makes the next {@link #advance} stay on the current line. */
  public void pushBack() {
    repeat = true;
  }

  /** Drops the line's first characters and any space after them; returns whether text is left. */
  public boolean dropPrefix(int length) {
    start += length;
    while (start < end && isSpace(buffer[start])) {
      start++;
    }
    return start < end;
  }

  private boolean readLine() {
    if (afterCarriageReturn && (unread < filled || fill()) && buffer[unread] == '\n') {
      unread++;
    }
    number += amidLine ? 0 : 1;
    amidLine = false;
    int length = 0;
    do {
      length = lineEnd(unread + length) - unread;
      if (length > MAX_LENGTH && cutsLongLines) {
        cutLine();
        return true;
      } else if (length > MAX_LENGTH) {
        throw error("the line is longer than the limit of " + MAX_LENGTH + " characters");
      }
    } while (unread + length == filled && fill());
    start = unread;
    end = start + length;
    boolean terminated = end < filled;
    afterCarriageReturn = terminated && buffer[end] == '\r';
    unread = terminated ? end + 1 : end;
    if (!terminated && length == 0) {
      number--;
      return false;
    }
    return true;
  }

  /** Ends a piece before its last {@code <}, so that no tag is torn. */
  private void cutLine() {
    start = unread;
    int tag = new String(buffer, start, MAX_LENGTH).lastIndexOf('<');
    end = start + (tag > 0 ? tag : MAX_LENGTH);
    unread = end;
    amidLine = true;
    afterCarriageReturn = false;
  }

  private int lineEnd(int from) {
    for (int i = from; i < filled; i++) {
      char c = buffer[i];
      if (c <= '\r') {
        if (c == '\n' || c == '\r') {
          return i;
        } else if (c == 0) {
          throw error("this is binary data, not text");
        }
      }
    }
    return filled;
  }

  private boolean fill() {
    if (unread > 0) {
      System.arraycopy(buffer, unread, buffer, 0, filled - unread);
      filled -= unread;
      unread = 0;
    }
    try {
      int count = reader.read(buffer, filled, buffer.length - filled);
      filled += Math.max(count, 0);
      return count >= 0;
    } catch (IOException e) {
      throw error(describe(e));
    }
  }

  private static String describe(IOException e) {
    if (e instanceof EOFException) {
      return "the gzip data are cut short";
    }
    return (e instanceof ZipException ? "the gzip data are damaged: " : "cannot read: ")
        + e.getMessage();
  }

  /** The current line is the part of this array from {@link #start} to {@link #end}. */
  char[] characters() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  public boolean startsWith(char c) {
    return buffer[start] == c;
  }

  public String text() {
    return new String(buffer, start, end - start);
  }

  /** A row whose first cell is #DIV/0! must not pass for a comment. */
  public void refuseSpreadsheetError() {
    Matcher cell = SPREADSHEET_ERROR.matcher(text());
    if (cell.lookingAt()) {
      throw error("field 1, '" + cell.group(1) + "', is not a finite number");
    }
  }

  public long number() {
    return number;
  }

  public String name() {
    return name;
  }

  public InputException error(String cause) {
    return new InputException(name, number, cause);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
