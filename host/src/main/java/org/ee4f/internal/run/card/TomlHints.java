package org.ee4f.internal.run.card;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the slip in a line that is not valid TOML, where the line shows one. */
final class TomlHints {
  private record Slip(Pattern sign, String advice) {
    Slip(String sign, String advice) {
      this(Pattern.compile(sign), advice);
    }
  }

  private static final Pattern STRING = Pattern.compile("\"[^\"]*\"|'[^']*'");
  private static final Pattern FOREIGN = Pattern.compile("[^\\t -~]");

  /** The signs are sought in a line whose strings are emptied. */
  private static final List<Slip> SLIPS =
      List.of(
          new Slip("^\\s*```", "remove this fence of Markdown"),
          new Slip("[“”„‘’«»]", "the quotes must be straight ones, \" or '"),
          new Slip("^\\s*(//|;|%|!|/\\*)|\\s(//|;)", "a comment starts with #"),
          new Slip("^\\s*[\\w.-]+(\\s*:|\\s+[^=\\s.])", "write key = value"),
          new Slip("=\\s*$", "the value is missing"),
          new Slip("=\\s*[-+]?\\d+,\\d+\\s*$", "the decimal mark is a point, and a list needs [ ]"),
          new Slip("[=,\\[]\\s*[-+]?(\\.\\d|\\d+\\.(?!\\d))", "a point needs a digit on each side"),
          new Slip("=\\s*[-+]?0\\d", "a number has no leading zero"),
          new Slip("=\\s*[-+]?[\\d.]+[dD][-+]?\\d", "an exponent is written with e"),
          new Slip(
              "=\\s*[-+]?[\\d.]+\\s*(%|[kMGT]eV)", "a number has no unit; energies are in GeV"),
          new Slip("=\\s*(True|False|TRUE|FALSE|yes|no|on|off)\\s*$", "write true or false"),
          new Slip("[=,\\[]\\s*[-+\\d.]+\\s*:", "a range needs \"quotes\""),
          new Slip("=\\s*(?!(true|false|inf|nan)\\b)[\\p{L}./~]", "text needs \"quotes\""));

  private TomlHints() {}

  static Optional<String> of(String line) {
    String bare = STRING.matcher(line).replaceAll("\"\"");
    return SLIPS.stream()
        .filter(slip -> slip.sign().matcher(bare).find())
        .map(Slip::advice)
        .findFirst()
        .or(() -> foreignCharacter(bare))
        .or(
            () ->
                Optional.of("a path with \\ needs 'single quotes'")
                    .filter(advice -> line.contains("\\")));
  }

  private static Optional<String> foreignCharacter(String line) {
    Matcher foreign = FOREIGN.matcher(line);
    if (!foreign.find()) {
      return Optional.empty();
    }
    int code = foreign.group().codePointAt(0);
    return Optional.of(
        String.format(
            Locale.ROOT, "the line has the character U+%04X, %s", code, Character.getName(code)));
  }
}
