package dev.bicone.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every solving command can report. */
final class ReportOptions {
  @Option(names = "--json", description = "Print one JSON object, and nothing else.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the full answer, in the format that the name ends in.")
  @Nullable Path output;

  @Option(names = "--trace", paramLabel = "FILE", description = "Write a CSV row for each round.")
  @Nullable Path trace;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw a plot, as .svg or .png.")
  @Nullable Path plot;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Solve N times from nothing, and report the fastest.")
  @Nullable Integer repeat;

  int repeats(int fallback) {
    if (repeat != null && repeat < 1) {
      throw new IllegalArgumentException("--repeat must be at least 1, not " + repeat);
    }
    return repeat == null ? fallback : repeat;
  }
}
