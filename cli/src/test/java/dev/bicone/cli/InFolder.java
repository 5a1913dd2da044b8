package dev.bicone.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

/** A test with a folder of its own. */
abstract class InFolder {
  static final Path EXAMPLES = Path.of("..", "examples", "data").toAbsolutePath();
  static final Path DYES = EXAMPLES.resolve("dyes.csv");
  static final Path MIXTURES = EXAMPLES.resolve("mixtures.csv");
  static final Path WORKSHOP = EXAMPLES.resolve("workshop.lp");

  @TempDir Path folder;

  Path path(String name) {
    return folder.resolve(name);
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(path(name), text);
  }

  /** Writes a flat box cone, on which the paper's strategies need many rounds. */
  void generateBox() {
    Outcome.bicone("generate", path("cone.npy"), path("point.npy"), "--height", 0.1).succeeded();
  }

  /** Parses an SVG file, which fails unless it is well formed, and returns the text in it. */
  static List<String> svgTexts(Path file) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    NodeList nodes = factory.newDocumentBuilder().parse(file.toFile()).getElementsByTagName("text");
    List<String> texts = new ArrayList<>();
    for (int k = 0; k < nodes.getLength(); k++) {
      texts.add(nodes.item(k).getTextContent());
    }
    return texts;
  }
}
