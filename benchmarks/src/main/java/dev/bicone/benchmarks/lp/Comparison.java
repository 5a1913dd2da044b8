package dev.bicone.benchmarks.lp;

import dev.bicone.benchmarks.lp.Solvers.Result;
import dev.bicone.engine.Bicone;
import dev.bicone.formats.Programs;
import dev.bicone.formats.ReadOptions;
import dev.bicone.lp.LinearProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Prints a Markdown table of solve times: for dense random programs, and for a folder of MPS files.
 * Its arguments are the folder, the cap in seconds, and a pattern for the names to run.
 */
public final class Comparison {
  private static final int[][] DENSE_SHAPES = {{200, 2000}, {400, 2000}, {50, 20_000}};

  /** Objectives that differ by more than this share are marked. */
  private static final double AGREEMENT = 1e-6;

  private final Solvers solvers;
  private final Path model;
  private final int cap;

  private Comparison(Solvers solvers, Path model, int cap) {
    this.solvers = solvers;
    this.model = model;
    this.cap = cap;
  }

  /** Runs the comparison. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    int cap = Integer.parseInt(arguments[1]);
    Pattern wanted = Pattern.compile(arguments[2]);
    Path model = Files.createTempFile("bicone", ".mps");
    try (Bicone bicone = Bicone.builder().build();
        Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      Comparison table = new Comparison(new Solvers(bicone, cap), model, cap);
      System.out.println("| program | rows | columns | Bicone | HiGHS | CLP | GLPK | ojAlgo |");
      System.out.println("| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
      for (int[] shape : DENSE_SHAPES) {
        if (wanted.matcher("dense" + shape[0]).matches()) {
          table.writeDense(shape[0], shape[1]);
          table.printRow("dense");
        }
      }
      for (Path file : files.sorted().toList()) {
        String[] name = file.getFileName().toString().split("\\.mps", -1);
        if (name.length == 2 && wanted.matcher(name[0]).matches()) {
          table.unpack(file);
          table.printRow(name[0]);
        }
      }
    } finally {
      Files.delete(model);
    }
  }

  private void unpack(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream text = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      Files.copy(text, model, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /** Writes min c.x over Ax <= b, with x free, c and A standard normal, and b from 1 to 2. */
  private void writeDense(int columns, int rows) throws IOException {
    Random random = new Random(0);
    try (Writer out = Files.newBufferedWriter(model)) {
      out.write("NAME dense FREE\nROWS\n N cost\n");
      for (int i = 0; i < rows; i++) {
        out.write(" L r" + i + "\n");
      }
      out.write("COLUMNS\n");
      for (int j = 0; j < columns; j++) {
        for (int i = -1; i < rows; i++) {
          double value = Math.rint(1e6 * random.nextGaussian()) / 1e6;
          out.write(" x" + j + (i < 0 ? " cost" : " r" + i) + " " + value + "\n");
        }
      }
      out.write("RHS\n");
      for (int i = 0; i < rows; i++) {
        out.write(" rhs r" + i + " " + (1 + random.nextDouble()) + "\n");
      }
      out.write("BOUNDS\n");
      for (int j = 0; j < columns; j++) {
        out.write(" FR bound x" + j + "\n");
      }
      out.write("ENDATA\n");
    }
  }

  private void printRow(String name) throws IOException, InterruptedException {
    LinearProgram program = Programs.read(model.toString(), ReadOptions.defaults());
    List<Optional<Result>> results =
        List.of(
            solvers.bicone(program),
            solvers.highs(model),
            solvers.clp(model),
            solvers.glpk(model),
            solvers.ojAlgo(program));
    double optimum =
        results.stream()
            .flatMap(Optional::stream)
            .mapToDouble(Result::objective)
            .findFirst()
            .orElse(0);
    StringJoiner row = new StringJoiner(" | ", "| ", " |");
    row.add(name).add(String.valueOf(program.rows())).add(String.valueOf(program.columns()));
    for (Optional<Result> result : results) {
      row.add(
          result
              .filter(found -> found.seconds() <= cap)
              .map(found -> cell(found, optimum))
              .orElse("-"));
    }
    System.out.println(row);
  }

  private static String cell(Result result, double optimum) {
    boolean agrees = Math.abs(result.objective() - optimum) <= AGREEMENT * (1 + Math.abs(optimum));
    return String.format(Locale.ROOT, result.seconds() < 1 ? "%.3f" : "%.1f", result.seconds())
        + (agrees ? "" : " (differs)");
  }
}
