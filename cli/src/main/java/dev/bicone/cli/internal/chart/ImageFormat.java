package dev.bicone.cli.internal.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** The kinds of file that a {@link Chart} can become. */
public enum ImageFormat {
  SVG,
  PNG;

  private static final int WIDTH = 900;

  /** Pixels of a PNG for each unit of the layout, so that it is sharp on dense screens. */
  private static final int DENSITY = 2;

  /**
   * Returns the format that a file's name asks for, having made sure that this machine can draw.
   *
   * @throws IllegalArgumentException for another kind of name, or if there are no fonts
   */
  public static ImageFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".svg") && !name.endsWith(".png")) {
      throw new IllegalArgumentException(file + ": a plot's name must end in .svg or .png");
    }
    requireFonts();
    return name.endsWith(".svg") ? SVG : PNG;
  }

  private static void requireFonts() {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 12)
          .getStringBounds("x", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      throw new IllegalArgumentException(
          "cannot draw a plot, because Java finds no fonts on this machine. Install fontconfig,"
              + " FreeType and a font (on Debian: fontconfig libharfbuzz0b fonts-dejavu-core)",
          e);
    }
  }

  /** Returns the chart as the contents of a file. */
  public byte[] draw(Chart chart) {
    Rectangle area = new Rectangle(WIDTH, chart.height());
    try {
      return this == SVG ? svg(chart, area) : png(chart, area);
    } catch (IOException | ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("cannot draw in memory", e);
    }
  }

  private static byte[] svg(Chart chart, Rectangle area)
      throws ParserConfigurationException, TransformerException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment(null);
    context.setPrecision(2);
    SVGGraphics2D canvas = new SVGGraphics2D(context, false);
    canvas.setSVGCanvasSize(area.getSize());
    chart.layOut().draw(canvas, area);
    Element root = canvas.getRoot();
    root.setAttribute("viewBox", "0 0 " + area.width + " " + area.height);
    // Batik's own writer adds a DOCTYPE, which sends XML parsers to the network.
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TransformerFactory.newDefaultInstance()
        .newTransformer()
        .transform(new DOMSource(root), new StreamResult(bytes));
    return bytes.toByteArray();
  }

  private static byte[] png(Chart chart, Rectangle area) throws IOException {
    BufferedImage image =
        new BufferedImage(DENSITY * area.width, DENSITY * area.height, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.scale(DENSITY, DENSITY);
    chart.layOut().draw(canvas, area);
    canvas.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.setUseCache(false);
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }
}
