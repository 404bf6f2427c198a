package org.ee4f.internal.io.slha;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ee4f.Parameters;
import org.ee4f.internal.io.text.InputException;
import org.ee4f.internal.io.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Gathers inputs from the lines that another reader passes: those of an SLHA card, or of the header
 * of an event file, which may hold such a card or our own settings.
 */
public final class CardCollector {
  private static final Pattern MARKUP =
      Pattern.compile("<!\\[CDATA\\[|]]>|<!--|-->|<[?]?(/?\\w+)[^<>]*>");

  private final Lines lines;
  private final SlhaEntries entries;
  private final StringBuilder json = new StringBuilder();
  private long jsonLine;
  private boolean inJson;
  private long lastLine;
  private boolean hasMarkup;
  private boolean slhaEnded;
  private boolean headerEnded;
  private @Nullable InputException fault;

  public CardCollector(Lines lines) {
    this.lines = lines;
    entries = new SlhaEntries(lines.name());
  }

  /** Takes the current line, unless it has been seen. A fault is kept for later. */
  public void takeLine() {
    if (lines.number() == lastLine || isDone()) {
      return;
    }
    String text = lines.text();
    hasMarkup |= text.startsWith("<");
    lastLine = lines.number();
    try {
      int from = 0;
      Matcher markup = MARKUP.matcher(text);
      while (hasMarkup && markup.find()) {
        String before = text.substring(from, markup.start());
        // What a card's comment holds is no tag, unless it closes the card.
        if (!before.contains("#") || markup.group().startsWith("</")) {
          takeText(before);
          takeTag(String.valueOf(markup.group(1)));
          from = markup.end();
        }
      }
      takeText(text.substring(from));
    } catch (InputException e) {
      fault = e;
    }
  }

  private void takeText(String text) {
    if (inJson && json.length() < Lines.MAX_LENGTH) {
      json.append(text).append('\n');
    } else if (!inJson && !slhaEnded) {
      entries.take(text, lastLine, hasMarkup);
    }
  }

  private void takeTag(String tag) {
    entries.endBlock();
    inJson = tag.equals("ee4f");
    jsonLine = inJson ? lastLine : jsonLine;
    // Cards for reweighting may follow that of the events.
    slhaEnded |= tag.equalsIgnoreCase("/slha") || tag.equals("initrwgt");
    headerEnded |= tag.equals("/event");
  }

  /** Returns whether no further line can matter. */
  boolean isDone() {
    return headerEnded || fault != null;
  }

  boolean isEventFile() {
    return hasMarkup;
  }

  ParamCard card() {
    if (fault != null) {
      throw fault;
    }
    return new ParamCard(lines.name(), entries, settings());
  }

  private OwnSettings settings() {
    return json.isEmpty()
        ? OwnSettings.NONE
        : OwnSettings.parse(json.toString(), lines.name(), jsonLine);
  }

  /** Warns if the events were made with other inputs. A header that is broken stops nothing. */
  public void warnOfDifferences(Parameters inUse, Consumer<String> notices) {
    try {
      card().warnOfDifferences(inUse, notices);
    } catch (InputException e) {
      notices.accept("warning: the header's inputs cannot be checked: " + e.getMessage());
    }
  }
}
