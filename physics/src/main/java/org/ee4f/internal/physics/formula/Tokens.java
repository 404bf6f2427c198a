package org.ee4f.internal.physics.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, numbers and signs of a formula, and where each stands. */
final class Tokens {
  static final int MOST_CHARACTERS = 400;
  private static final Pattern TOKEN =
      Pattern.compile(
          "[a-z][a-z0-9_]*|(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?|[<>]=?|[-+*/^(),]",
          Pattern.CASE_INSENSITIVE);

  /** A token in lower case, which is empty at the end, and its column from 1. */
  record Token(String text, int column) {}

  private final String formula;
  private final Deque<Token> rest = new ArrayDeque<>();

  Tokens(String formula) {
    if (formula.length() > MOST_CHARACTERS) {
      throw new IllegalArgumentException(
          "a formula may have "
              + MOST_CHARACTERS
              + " characters, and this has "
              + formula.length());
    }
    this.formula = formula.replaceAll("\\p{Cntrl}", " ");
    Matcher token = TOKEN.matcher(formula);
    for (int at = 0; at < formula.length(); ) {
      if (Character.isWhitespace(formula.charAt(at))) {
        at++;
      } else if (token.region(at, formula.length()).lookingAt()) {
        rest.add(new Token(token.group().toLowerCase(Locale.ROOT), at + 1));
        at = token.end();
      } else {
        throw fault(
            new Token("", at + 1),
            "this sign is not known; there are + - * / ^ < <= > >= and the words and, or, not");
      }
    }
    rest.add(new Token("", formula.length() + 1));
  }

  Token peek() {
    return rest.element();
  }

  Token next() {
    return rest.size() > 1 ? rest.remove() : peek();
  }

  /** Moves on if the next token is a given one. */
  boolean skip(String text) {
    boolean isNext = peek().text.equals(text);
    if (isNext) {
      next();
    }
    return isNext;
  }

  IllegalArgumentException fault(Token at, String cause) {
    return new IllegalArgumentException("column " + at.column + " of '" + formula + "': " + cause);
  }
}
