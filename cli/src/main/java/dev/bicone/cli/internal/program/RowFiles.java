package dev.bicone.cli.internal.program;

import dev.bicone.api.Cone;
import dev.bicone.cli.internal.command.Context;
import dev.bicone.cli.internal.console.Console;
import dev.bicone.cli.internal.console.Progress;
import dev.bicone.cli.internal.options.TableOptions;
import dev.bicone.cli.internal.shards.ShardHeading;
import dev.bicone.cli.internal.shards.ShardReader;
import dev.bicone.cli.internal.shards.Shards;
import dev.bicone.engine.Bicone;
import dev.bicone.engine.internal.arrays.ArrayAnswer;
import dev.bicone.engine.internal.cluster.Cluster;
import dev.bicone.engine.internal.cluster.RemoteRows;
import dev.bicone.formats.FormatException;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import dev.bicone.lp.ArrayProgram;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.internal.arrays.ProgramArrays;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A program that is given as arrays: a file or shards of rows [a, b], and a cost or a point.
 *
 * @param nearest whether the vector is a point
 */
record RowFiles(String rows, String vector, boolean nearest, TableOptions table) {
  private static final Set<String> MATRICES = Set.of("npy", "npz", "mat", "mtx", "mm", "xlsx");
  private static final Set<String> TABLES = Set.of("csv", "tsv");
  private static final Set<String> MODELS = Set.of("lp", "mps");

  /** Returns whether a name is that of shards or of a matrix, and so cannot be a model's. */
  static boolean isMatrix(String name) {
    return Shards.areAt(name) || MATRICES.contains(extension(name));
  }

  static boolean isTable(String name) {
    return TABLES.contains(extension(name));
  }

  static boolean isModel(String name) {
    return !Shards.areAt(name) && MODELS.contains(extension(name));
  }

  /** Leaves out a variable's name after a colon, and a final {@code .gz}. */
  private static String extension(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    int colon = lower.lastIndexOf(':');
    String file = colon > 1 && !new File(name).exists() ? lower.substring(0, colon) : lower;
    String plain = file.endsWith(".gz") ? file.substring(0, file.length() - ".gz".length()) : file;
    return plain.substring(plain.lastIndexOf('.') + 1);
  }

  /** Reads all the rows into this process. */
  BiFunction<Bicone, LpOptions, ProgramAnswer> read(Context context) throws IOException {
    if (Shards.isUri(rows)) {
      throw new IllegalArgumentException(rows + ": a URI is read only with --spark MASTER");
    }
    ReadOptions options = table.get(context.console());
    ColumnVector values = ColumnVector.read(vector, table, context.console());
    List<ShardHeading> headings = new ArrayList<>();
    List<Matrix> shards = new ArrayList<>();
    double bytes = 0;
    for (String file : Shards.areAt(rows) ? Shards.at(rows, vector).files() : List.of(rows)) {
      Matrix shard = readShard(file, options);
      ShardHeading heading =
          new ShardHeading(
              file, "rows", shard.dimension(), shard.size(), shard.names(), shard.labels());
      headings.add(heading);
      heading.requireEntriesOf(headings.get(0));
      shards.add(shard);
      bytes += shard.isSparse() ? 0 : (double) shard.size() * shard.dimension() * Double.BYTES;
      context.expectData(bytes);
    }
    Cone all = joined(shards);
    TightHeap.chooseFor(all);
    ArrayProgram program = goal(values, headings.get(0)).withRows(all);
    List<String> columns = values.columnNames(headings.get(0));
    List<String> names = ShardHeading.names(headings);
    String read = values.describeWith(rows, headings.get(0), all.size());
    return (bicone, told) ->
        ListedSolution.of(
            (ArrayAnswer) bicone.solve(program, told), nearest, columns, names, all.size(), read);
  }

  private static Matrix readShard(String file, ReadOptions options) throws IOException {
    try {
      return Matrix.read(file, options.withVectorsInRows(true));
    } catch (FormatException e) {
      throw new IOException(ShardReader.reason(e), e);
    }
  }

  /** Short rows take little more room than a list of them, so dense ones are listed only once. */
  private static Cone joined(List<Matrix> shards) {
    long count = 0;
    boolean sparse = false;
    for (Matrix shard : shards) {
      count += shard.size();
      sparse |= shard.isSparse();
    }
    if (sparse || shards.size() == 1) {
      return ShardReader.joined(shards.stream().map(Matrix::toCone).toList());
    }
    double[][] rows = new double[Math.toIntExact(count)][];
    int filled = 0;
    for (Matrix shard : shards) {
      System.arraycopy(shard.toArrays(), 0, rows, filled, shard.size());
      filled += shard.size();
    }
    return Cone.wrap(shards.get(0).dimension(), rows);
  }

  /** Has a cluster's executors read the rows. */
  Function<LpOptions, ProgramAnswer> load(
      Cluster cluster, Shards shards, ColumnVector values, Console console) throws IOException {
    TableOptions settings = table;
    Cluster.LoadedRows<ShardReader.Report> loaded;
    try (Progress unused = Progress.start(console, "reading")) {
      List<String> files = shards.files(cluster.storage());
      loaded =
          cluster.loadRows(
              ShardReader.divide(
                  files,
                  cluster.rowPartsFor(files.size()),
                  ShardReader.Content.ROWS,
                  () -> settings.get().withVectorsInRows(true)));
    }
    ShardHeading first = ShardReader.Report.join(loaded.notes(), console::warn).get(0);
    ProgramArrays program = ProgramArrays.of(goal(values, first));
    RemoteRows remote = loaded.rows();
    List<String> columns = values.columnNames(first);
    String read = values.describeWith(rows, first, remote.size());
    return told ->
        ListedSolution.of(
            remote.solve(program, told), nearest, columns, List.of(), remote.size(), read);
  }

  private ArrayProgram goal(ColumnVector values, ShardHeading heading) {
    double[] matched = values.matchedWith(heading);
    return nearest ? ArrayProgram.nearestTo(matched) : ArrayProgram.minimize(matched);
  }
}
