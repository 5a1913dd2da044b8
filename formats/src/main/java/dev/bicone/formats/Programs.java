package dev.bicone.formats;

import dev.bicone.lp.LinearProgram;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads linear programs from fixed or free MPS and from CPLEX LP, told apart by content. */
public final class Programs {
  private Programs() {}

  /** Reads a model. Columns and rows keep the file's order, and the objective is not a row. */
  public static LinearProgram read(String source, ReadOptions options) throws FormatException {
    Source parsed = Source.parse(source);
    try {
      if (parsed.variable() != null) {
        throw new NoSuchFileException(source);
      }
      return read(parsed, parsed.size() < 0 ? hold(parsed) : null, options);
    } catch (IOException e) {
      throw FormatException.of(parsed.variable() == null ? parsed.name() : source, e);
    } catch (OutOfMemoryError e) {
      throw new FormatException(parsed.name(), 0, Heap.exhaustion());
    }
  }

  /**
   * Reads one point, a row or a column, with an entry for each of the program's columns. Labelled
   * entries are matched to the columns by name.
   */
  public static double[] readPoint(String source, LinearProgram program, ReadOptions options)
      throws FormatException {
    Source parsed = Source.parse(source);
    Matrix read = new MatrixReader().read(parsed, options);
    Matrix point = Matching.asPoints(read, program.columns());
    if (point.size() != 1 || point.dimension() != program.columns()) {
      throw new FormatException(
          parsed.name(),
          0,
          "expected one point with the model's "
              + program.columns()
              + " columns, but found "
              + read);
    }
    double[] values = point.toArrays()[0];
    if (point.labels().isEmpty()) {
      return values;
    }
    List<String> names = program.columnNames();
    int[] found = Labels.locate("the model", names, parsed.name(), point.labels());
    double[] ordered = new double[found.length];
    for (int j = 0; j < found.length; j++) {
      if (found[j] < 0) {
        throw new FormatException(
            parsed.name(), 0, "no label is the model's column " + SafeText.quote(names.get(j)));
      }
      ordered[j] = values[found[j]];
    }
    return ordered;
  }

  /** Keeps what a pipe gives, since fixed MPS takes a second reading. */
  private static byte[] hold(Source source) throws IOException {
    InputStream pipe = source.open();
    try {
      return pipe.readAllBytes();
    } finally {
      if (source.path() != null) {
        pipe.close();
      }
    }
  }

  private static Input open(Source source, byte @Nullable [] held, ReadOptions options)
      throws IOException {
    return held == null
        ? Input.open(source, options)
        : Input.open(source, options, new ByteArrayInputStream(held), held.length);
  }

  private static LinearProgram read(Source source, byte @Nullable [] held, ReadOptions options)
      throws IOException {
    Attempt attempt = new Attempt();
    try {
      return attempt.read(source, held, options, false);
    } catch (FormatException asFree) {
      if (attempt.mps == null
          || asFree.line().isEmpty()
          || asFree.reason().startsWith(Lines.TOO_LONG)) {
        throw asFree;
      }
      long reached = attempt.mps.linesRead();
      try {
        return attempt.read(source, held, options, true);
      } catch (FormatException asFixed) {
        // The reading that came further is the one that the author meant.
        throw attempt.mps.linesRead() > reached ? asFixed : asFree;
      }
    }
  }

  private static boolean isMps(Source source, String sample) {
    for (Iterator<String> lines = sample.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().strip().toUpperCase(Locale.ROOT);
      if (line.startsWith("*")
          || line.startsWith("NAME")
          || line.startsWith("ROWS")
          || line.startsWith("OBJ")) {
        return true;
      } else if (line.startsWith("\\") || line.startsWith("MIN") || line.startsWith("MAX")) {
        return false;
      } else if (!line.isEmpty()) {
        break;
      }
    }
    return Source.extension(source.name()).equals("mps");
  }

  /** A reading of the whole file, whose warnings count only if it succeeds. */
  private static final class Attempt {
    @Nullable MpsReader mps;

    LinearProgram read(Source source, byte @Nullable [] held, ReadOptions options, boolean fixed)
        throws IOException {
      List<String> warnings = new ArrayList<>();
      LinearProgram program;
      try (Input input = open(source, held, options.withWarnings(warnings::add))) {
        Text text = new Text(input);
        if (text.sample().isBlank() && text.sample().length() < Text.SAMPLE_SIZE) {
          throw input.error(0, "the file is empty");
        }
        mps = isMps(source, text.sample()) ? new MpsReader(input, text, fixed) : null;
        program = mps != null ? mps.read() : new LpReader(input, text).read();
        text.warnOfLegacyEncoding();
      }
      warnings.forEach(options::warn);
      return program;
    }
  }
}
