package org.ee4f.internal.io.slha;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ee4f.Scheme;
import org.ee4f.internal.io.text.InputException;

/**
 * What the JSON in the {@code <ee4f>} element of our own event files says about the amplitudes.
 *
 * @param inputs by the keys of {@code --set}
 * @param scheme as a card names it
 */
record OwnSettings(Map<String, Entry> inputs, boolean hasFixedWidth, String scheme) {
  static final OwnSettings NONE =
      new OwnSettings(Map.of(), /* hasFixedWidth= */ false, Scheme.GMU.key());

  /** Reads up to the end of the inputs, so the binning behind them may be cut off. */
  static OwnSettings parse(String json, String name, long line) {
    boolean hasFixedWidth = false;
    String scheme = Scheme.GMU.key();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("set")) {
          return new OwnSettings(inputs(parser, line), hasFixedWidth, scheme);
        }
        hasFixedWidth |= key.equals("width_scheme") && parser.getText().equals("fixed");
        scheme = key.equals("scheme") ? parser.getText() : scheme;
        parser.skipChildren();
      }
    } catch (IOException e) {
      throw new InputException(name, line, "the settings in <ee4f> are not valid JSON");
    }
    return NONE;
  }

  private static Map<String, Entry> inputs(JsonParser parser, long line) throws IOException {
    Map<String, Entry> inputs = new LinkedHashMap<>();
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      parser.nextToken();
      inputs.put(key, new Entry("<ee4f>", parser.getText(), line, /* dependent= */ false));
      parser.skipChildren();
    }
    return inputs;
  }
}
