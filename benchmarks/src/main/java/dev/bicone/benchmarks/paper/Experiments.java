package dev.bicone.benchmarks.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the experiments, draws their figures into a folder, and prints their tables as Markdown. */
public final class Experiments {
  private static final List<String> PARTS = List.of("figures", "partitioners", "speed");

  private Experiments() {}

  /** Takes the folder for the figures, and then any of figures, partitioners and speed. */
  public static void main(String[] args) throws IOException {
    List<String> named = Arrays.stream(args).skip(1).toList();
    if (args.length == 0 || !PARTS.containsAll(named)) {
      System.err.println("usage: FOLDER " + PARTS);
      System.exit(2);
    }
    for (String part : named.isEmpty() ? PARTS : named) {
      switch (part) {
        case "figures" -> new Figures(Files.createDirectories(Path.of(args[0]))).drawAll();
        case "partitioners" -> Splits.printPartitioners();
        default -> Splits.printSpeed();
      }
      System.out.println();
    }
  }
}
