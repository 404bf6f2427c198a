package org.ee4f.internal.cluster;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ee4f.internal.run.card.RunCard;

/** Reads a card and the options of {@code ee4f run}, each of which is a key of the card. */
final class Arguments {
  private Arguments() {}

  static RunCard card(List<String> arguments) {
    Deque<String> left = new ArrayDeque<>(arguments);
    RunCard card =
        left.isEmpty() || isOption(left.element())
            ? RunCard.EMPTY
            : RunCard.read(Path.of(left.remove()));
    List<String> variations = new ArrayList<>();
    while (!left.isEmpty()) {
      if (!isOption(left.element())) {
        throw new IllegalArgumentException(
            "'" + left.element() + "' is not an option; a card comes before the options");
      }
      List<String> option = List.of(left.remove().split("=", 2));
      String name = option.get(0);
      boolean isFlag = left.isEmpty() || isOption(left.element());
      String value = option.size() > 1 ? option.get(1) : isFlag ? "true" : left.remove();
      if (name.equals("--vary")) {
        variations.add(value);
        value = String.join(";", variations);
      }
      card = name.equals("--set") ? set(card, value) : card.with(name.substring(2), value, name);
    }
    return card;
  }

  private static RunCard set(RunCard card, String setting) {
    List<String> sides = List.of(setting.split("=", 2));
    if (sides.size() < 2) {
      throw new IllegalArgumentException("--set takes KEY=VALUE, such as mw=80.4");
    }
    return card.with("set." + sides.get(0), sides.get(1), "--set " + sides.get(0));
  }

  private static boolean isOption(String argument) {
    return argument.startsWith("--");
  }
}
