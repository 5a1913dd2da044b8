package dev.bicone.cli.internal.options;

import dev.bicone.cli.internal.console.Console;
import dev.bicone.formats.ReadOptions;
import dev.bicone.formats.internal.probe.ModelProbe;
import java.io.Serializable;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What cannot always be told from a table itself. */
public final class TableOptions implements Serializable {
  private static final long serialVersionUID = 1L;

  @Option(
      names = "--row-labels",
      description = "A table's first column holds labels, even if they are numbers.")
  boolean rowLabels;

  @Option(
      names = "--header",
      description = "A table's first row holds labels, even if they are numbers.")
  boolean header;

  @Option(
      names = "--no-row-labels",
      description = "A column of numbers is data, even if it looks like an axis or like ids.")
  boolean noRowLabels;

  @Option(
      names = "--no-header",
      description = "A first row of numbers is data, even if it looks like a header.")
  boolean noHeader;

  @Option(names = "--ignore-case", description = "Match labels that differ only in letter case.")
  public boolean ignoreCase;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "A table's separator: , ; | tab or space (default: detected).")
  @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1251 (default: detected).")
  @Nullable String encoding;

  public ReadOptions get(Console console) {
    return get().withWarnings(console::warn);
  }

  /** Returns how to read a model where there is no table, so that only the encoding can apply. */
  public ReadOptions forModel(Console console) {
    if (rowLabels || header || noRowLabels || noHeader || ignoreCase || separator != null) {
      throw new IllegalArgumentException(
          "the options for a table's labels, header and separator go with a matrix of rows and --cost, not with a model");
    }
    return get(console);
  }

  /**
   * Returns how to read a model that goes with a table. The encoding may be meant for the table
   * alone, so only a code page applies, and only to a model that is not in Unicode.
   */
  public ReadOptions forModelBesideTable(String model, Console console) {
    ReadOptions options = ReadOptions.defaults().withWarnings(console::warn);
    return encoding != null
            && !charset(encoding).name().contains("UTF")
            && ModelProbe.isInCodePage(model)
        ? options.withEncoding(charset(encoding))
        : options;
  }

  public ReadOptions get() {
    if ((rowLabels && noRowLabels) || (header && noHeader)) {
      String name = header && noHeader ? "header" : "row-labels";
      throw new IllegalArgumentException(
          "--" + name + " and --no-" + name + " contradict each other");
    }
    ReadOptions options =
        ReadOptions.defaults()
            .withRowLabels(rowLabels)
            .withHeader(header)
            .withRowLabelsDetected(!noRowLabels)
            .withHeaderDetected(!noHeader)
            .withCaseIgnored(ignoreCase);
    options = separator == null ? options : options.withSeparator(character(separator));
    return encoding == null ? options : options.withEncoding(charset(encoding));
  }

  private static char character(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (name.length() != 1) {
          throw new IllegalArgumentException(
              "--separator must be one character, tab or space, not '" + name + "'");
        }
        yield name.charAt(0);
      }
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException("--encoding: Java knows no '" + name + "'", unknown);
    }
  }
}
