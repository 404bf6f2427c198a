package org.ee4f.internal.blha;

import java.util.ArrayList;
import java.util.List;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;

/** A line {@code request | answer # comment}, with single spaces in the first two. */
record OrderLine(String file, long number, String request, String answer, String comment) {
  /** Reads all lines that are not blank. */
  static List<OrderLine> readAll(Lines lines) {
    List<OrderLine> all = new ArrayList<>();
    while (lines.advance()) {
      String text = lines.text();
      int hash = text.indexOf('#');
      String[] parts = (hash < 0 ? text : text.substring(0, hash)).split("\\|", 2);
      all.add(
          new OrderLine(
              lines.name(),
              lines.number(),
              request(words(parts[0])),
              parts.length > 1 ? words(parts[1]) : "",
              hash < 0 ? "" : text.substring(hash).strip()));
    }
    if (all.isEmpty()) {
      throw new InputException(lines.name(), "there is no subprocess line");
    }
    return all;
  }

  private static String words(String text) {
    return Lines.withPlainSpaces(text).replaceAll(" +", " ").strip();
  }

  /** Takes back what word processors do to minus signs and arrows, except in a file's name. */
  private static String request(String words) {
    boolean namesFile = Keyword.FILES.stream().anyMatch(key -> key.valueIn(words).isPresent());
    return namesFile ? words : words.replaceAll("[−–]", "-").replace("→", "->");
  }

  InputException error(String cause) {
    return new InputException(file, number, cause);
  }

  InputException refused(Refusal refusal) {
    return error(request.replaceAll("\\p{Cc}", "?") + ": " + refusal.getMessage());
  }
}
