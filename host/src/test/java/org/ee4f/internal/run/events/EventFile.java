package org.ee4f.internal.run.events;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** A Les Houches file as an XML parser sees it. A lone event is a group of one. */
record EventFile(Element info, List<List<EventFile.Event>> groups) {
  /** The rows are those of the particles, each with 13 numbers. */
  record Event(double weight, List<double[]> rows, double loopWeight) {
    /** Returns E, px, py, pz of all but the intermediate particles. */
    double[] point() {
      return rows.stream()
          .filter(row -> row[1] != 2)
          .flatMapToDouble(row -> IntStream.of(9, 6, 7, 8).mapToDouble(column -> row[column]))
          .toArray();
    }
  }

  static EventFile read(Path file) throws Exception {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      Element root =
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in).getDocumentElement();
      List<List<Event>> groups = new ArrayList<>();
      for (Node node = root.getFirstChild(); node != null; node = node.getNextSibling()) {
        if (node.getNodeName().equals("event")) {
          groups.add(List.of(event(node)));
        } else if (node.getNodeName().equals("eventgroup")) {
          NodeList events = ((Element) node).getElementsByTagName("event");
          groups.add(
              IntStream.range(0, events.getLength()).mapToObj(i -> event(events.item(i))).toList());
        }
      }
      return new EventFile((Element) root.getElementsByTagName("xsecinfo").item(0), groups);
    }
  }

  private static Event event(Node node) {
    List<double[]> lines =
        node.getFirstChild().getTextContent().strip().lines().map(EventFile::numbers).toList();
    Node named = ((Element) node).getElementsByTagName("wgt").item(0);
    return new Event(
        lines.get(0)[2],
        lines.subList(1, 1 + (int) lines.get(0)[0]),
        named == null ? Double.NaN : Double.parseDouble(named.getTextContent()));
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  double attribute(String name) {
    return Double.parseDouble(info.getAttribute(name));
  }
}
