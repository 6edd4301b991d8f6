package fecgen.cli.cosim;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The result of {@code cosim} as JUnit XML: a test case for each top. */
final class CosimJunit {
  private CosimJunit() {}

  static String of(CosimResult result) {
    var text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("testsuites");
      suite(xml, result);
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string cannot fail", e);
    }
    return text + "\n";
  }

  private static void suite(XMLStreamWriter xml, CosimResult result) throws XMLStreamException {
    String suite = "fecgen.cosim." + result.name();
    // Distinct names keep the shards apart when a CI server merges their files.
    String run =
        " (seed "
            + result.seed()
            + (result.shard() == null ? "" : ", shard " + result.shard())
            + ")";
    long failures = result.sides().stream().filter(side -> side.mismatch() != null).count();
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", suite);
    xml.writeAttribute("tests", Integer.toString(result.sides().size()));
    xml.writeAttribute("failures", Long.toString(failures));
    xml.writeAttribute("errors", "0");
    xml.writeAttribute("time", Double.toString(result.runSeconds()));
    for (CosimResult.Side side : result.sides()) {
      xml.writeStartElement("testcase");
      xml.writeAttribute("classname", suite);
      xml.writeAttribute("name", side.top() + run);
      if (side.mismatch() != null) {
        xml.writeStartElement("failure");
        xml.writeAttribute("type", side.mismatch().rule());
        xml.writeAttribute("message", side.mismatch().summary());
        xml.writeCharacters(printable(CosimText.mismatch(side.top(), side.mismatch())));
        xml.writeEndElement();
      }
      xml.writeStartElement("system-out");
      xml.writeCharacters(side.words() + " words matched in " + side.cycles() + " cycles.");
      xml.writeEndElement();
      xml.writeEndElement();
    }
  }

  /** A path may hold control characters, which XML cannot. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cntrl}&&[^\\n\\t]]", "?");
  }
}
