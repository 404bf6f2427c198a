package org.ee4f.internal.io.events;

import java.util.Locale;
import org.ee4f.internal.io.gzip.GzipText;

/** A format of event files. A file is gzip members: its head, its events, and its tail. */
public enum EventFormat {
  /** Les Houches, version 3.0 (arXiv:1405.1067). */
  LHE,
  /** The ASCII format of HepMC3 (arXiv:1912.08005). */
  HEPMC3;

  /** Returns the name in cards. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String fileName() {
    return "events." + key() + ".gz";
  }

  /** Returns what stands before the events. It quotes the generator's settings. */
  public byte[] head(SampleSummary sample, String settings, String version) {
    return this == LHE
        ? LesHouchesText.head(sample, settings, version)
        : HepMcText.head(sample, settings, version);
  }

  /** Returns a writer of the events or groups that follow some others. */
  public EventText text(EventConstants constants, long before) {
    return this == LHE ? new LesHouchesText(constants) : new HepMcText(constants, before);
  }

  /** Returns the end of the file. */
  public byte[] tail() {
    return GzipText.of(this == LHE ? LesHouchesText.TAIL : HepMcText.TAIL);
  }
}
