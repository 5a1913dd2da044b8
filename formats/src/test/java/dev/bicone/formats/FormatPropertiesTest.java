package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.api.Cone;
import dev.bicone.formats.internal.text.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import us.hebi.matlab.mat.types.MatlabType;

/** Each try builds its case from one seed. */
@StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
class FormatPropertiesTest extends Workspace {
  private static final String[] AWKWARD = {
    "a",
    "Na",
    "7",
    "1.5",
    "-3",
    "=SUM(A1)",
    "'=x",
    "'",
    "\"",
    ",",
    ";",
    "\t",
    "\n",
    " ",
    "#",
    "%",
    "é",
    "\033[2J",
    "<b>",
    "@",
    "+",
    "nan",
    "sep="
  };
  private static final String[] SPLICES = {
    "\n",
    "\r",
    ",",
    ";",
    " ",
    "\t",
    "\"",
    "#",
    "-",
    "e",
    "0",
    "99999999999",
    "1e308",
    "1e999",
    "inf",
    ":",
    "<=",
    "$",
    "\377",
    "\0",
    "\377\377\377\177"
  };

  @BeforeProperty
  void createFolder() throws IOException {
    folder = Files.createTempDirectory("formats");
  }

  @AfterProperty
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path path : files.toList()) {
        Files.delete(path);
      }
    }
    Files.delete(folder);
  }

  @Property(seed = "1", tries = 600)
  void whatIsWrittenIsReadBackToTheSameBits(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double[][] vectors = new double[1 + random.nextInt(4)][1 + random.nextInt(4)];
    boolean sparse = random.nextBoolean();
    for (double[] vector : vectors) {
      Arrays.setAll(vector, i -> sparse ? number(random) + 0.0 : number(random));
    }
    int dimension = vectors[0].length;
    Cone cone = Cone.wrap(dimension, vectors);
    Cone noneSparse = Cone.wrapSparse(dimension, new int[0][], new double[0][]);
    boolean inRows = random.nextBoolean();
    Matrix matrix =
        Matrix.of(sparse ? noneSparse.plus(cone) : cone)
            .withLabels(labels(random, vectors.length), labels(random, dimension))
            .withVectorsInRows(inRows);
    String format = List.of("csv", "tsv", "npy", "mtx").get(random.nextInt(4));
    Path path = folder.resolve("out." + format + (random.nextInt(4) == 0 ? ".gz" : ""));

    OutputFile.forMatrix(path, List.of()).write(matrix);
    Matrix read = Matrix.read(path.toString(), options.withVectorsInRows(inRows));

    assertThat(Arrays.deepToString(read.toArrays()))
        .as("%s %s", matrix.names(), matrix.labels())
        .isEqualTo(Arrays.deepToString(vectors));
    if (format.endsWith("sv")) {
      assertThat(read.names()).isEqualTo(matrix.names());
      assertThat(read.labels()).isEqualTo(matrix.labels());
    }
  }

  private static double number(Random random) {
    double any = Double.longBitsToDouble(random.nextLong());
    return switch (random.nextInt(4)) {
      case 0 -> random.nextBoolean() ? 0.0 : -0.0;
      case 1 -> random.nextInt(2000) / 8.0 - 100;
      default -> Math.abs(any) < 1e307 ? any : Double.MIN_VALUE;
    };
  }

  private static List<String> labels(Random random, int count) {
    List<String> labels = new ArrayList<>();
    for (int k = random.nextInt(4) == 0 ? count : 0; k < count; k++) {
      labels.add(pick(random, AWKWARD) + (random.nextBoolean() ? "" : pick(random, AWKWARD)));
    }
    return labels;
  }

  private static String pick(Random random, String[] choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Property(seed = "2", tries = 5000)
  void numbersAreRoundedAsJavaRoundsThem(@ForAll long seed) {
    Random random = new Random(seed);
    String text =
        new BigDecimal(random.nextGaussian())
            .round(new MathContext(1 + random.nextInt(25)))
            .scaleByPowerOfTen(
                random.nextBoolean() ? random.nextInt(60) - 30 : random.nextInt(660) - 330)
            .toString();
    char[] european = text.replace('.', ',').replace('E', 'D').toCharArray();
    assertThat(Decimals.parse(text)).isEqualTo(Double.parseDouble(text));
    assertThat(Decimals.parse(european, 0, european.length, ','))
        .isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "5", tries = 3000)
  void numbersNearTheMidpointOfTwoDoublesAreRoundedRightly(@ForAll long seed) {
    Random random = new Random(seed);
    double below =
        Math.scalb(
            1 + random.nextDouble(),
            random.nextBoolean() ? 50 + random.nextInt(14) : random.nextInt(280) - 90);
    BigDecimal midpoint = new BigDecimal(below).add(new BigDecimal(Math.ulp(below) / 2));
    for (int digits = 16; digits <= 20; digits++) {
      BigDecimal near = midpoint.round(new MathContext(digits));
      assertThat(Decimals.parse(near.toString())).isEqualTo(Double.parseDouble(near.toString()));
      assertThat(Decimals.parse(near.toPlainString()))
          .isEqualTo(Double.parseDouble(near.toString()));
    }
  }

  @Property(seed = "3", tries = 3000)
  void aDamagedMatrixIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    options =
        options
            .withVectorsInRows(random.nextBoolean())
            .withRowLabels(random.nextInt(8) == 0)
            .withHeader(random.nextInt(8) == 0);
    try {
      Matrix matrix = matrix(damaged(random, soundMatrix(random)));
      assertThat(
              IntStream.range(0, matrix.size())
                  .mapToObj(matrix.data().entries()::values)
                  .flatMapToDouble(Arrays::stream)
                  .allMatch(Double::isFinite))
          .isTrue();
      assertThat(matrix.names().size()).isIn(0, matrix.size());
      assertThat(matrix.labels().size()).isIn(0, matrix.dimension());
      countOutcome(true);
    } catch (FormatException e) {
      assertClear(e);
    }
  }

  @Property(seed = "6", tries = 1000)
  void aDamagedPairIsMatchedOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String[] tables = {
      "nm,a,b\n1,1,0\n2,2,1\n3,0,3\n",
      "# nm a\n3 1\n2 NA\n1 5\n",
      "g,id,1\nx,1,2\ny,2,3\nz,3,4\n",
      "s\n1\t2\n2\t3\n3\t4\n",
      "1,2,3\n"
    };
    options =
        options
            .withVectorsInRows(random.nextInt(4) == 0)
            .withCommonRows(random.nextBoolean())
            .withResampling(random.nextInt(3) == 0)
            .withMissingSkipped(random.nextBoolean());
    try {
      byte[] sound =
          random.nextInt(4) == 0 ? soundMatrix(random) : pick(random, tables).getBytes(UTF_8);
      String[] files = {file("one", damaged(random, sound)), file("other", pick(random, tables))};
      int first = random.nextInt(2);
      ConeProblem problem = ConeProblem.read(files[first], files[1 - first], options);
      assertThat(problem.generators().toCone().dimension()).isEqualTo(problem.points().dimension());
      countOutcome(true);
    } catch (FormatException e) {
      assertClear(e);
    }
  }

  private static byte[] soundMatrix(Random random) throws IOException {
    String[] texts = {
      "Title\n,\"a, b\",c\nx,1.5,2\ny,3,4e1 # note\n",
      "1,5;2\n3;4\n",
      "Gain,1\n\nid,gene,,a,note\n,,,mV\n7,x,,1.5,low\n8,y,,2,\nEnd\n",
      "#1.3\n2\t1\t1\t1\nid\td\ts\nage\tna\t5\na\tb\t1\nc\td\t2\n",
      "# a b\n1,5, 2,5\n3,5, 4,5\n",
      "##TITLE=t\n##FIRSTX=1\n##LASTX=5\n##XYDATA=(X++(Y..Y))\n1AUK\n4Ck\n##END=\n",
      "a b\n1 1 2\n2 3 4\n",
      ",,1\n,2,\"3\"\n",
      "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 1\n2 1 3\n",
      "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n",
      "%%MatrixMarket matrix array real general\n2 1\n1\n2\n",
      "# name: G\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3 4\n",
      "# name: G\n# type: sparse matrix\n# nnz: 1\n# rows: 2\n# columns: 2\n1 2 3\n",
      "# name: G\n# type: range\n# base, limit, increment\n1 3 1\n"
    };
    return switch (random.nextInt(8)) {
      case 0 -> npy("<f4", random.nextBoolean(), "2, 2", new byte[16]);
      case 1 -> MatrixFormatsTest.sparseMat();
      case 2 ->
          MatrixFormatsTest.mat(
              MatrixFormatsTest.matFile(MatlabType.Double),
              random.nextInt(2),
              ByteOrder.nativeOrder());
      default -> pick(random, texts).getBytes(UTF_8);
    };
  }

  @Property(seed = "4", tries = 2000)
  void aDamagedModelIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String ranged =
        MpsTest.MODEL.replace("ENDATA", "RANGES\n r cap 1\nBOUNDS\n MI b x\n UP b x 2\nENDATA");
    String sound = pick(random, new String[] {ranged, MpsTest.FIXED, LpTest.MODEL});
    try {
      String source = file("model", damaged(random, sound.getBytes(UTF_8)));
      assertThat(describe(Programs.read(source, options))).doesNotContain("NaN");
      countOutcome(true);
    } catch (FormatException e) {
      assertClear(e);
    }
  }

  /** A reader that refused everything would otherwise pass. */
  private static void countOutcome(boolean isRead) {
    Statistics.collect(isRead);
    Statistics.coverage(seen -> seen.check(true).count(count -> count > 0));
  }

  private static void assertClear(FormatException refusal) {
    countOutcome(false);
    assertThat(refusal.getMessage())
        .startsWith(refusal.file())
        .doesNotContain("Exception")
        .doesNotContainPattern("\\p{Cntrl}");
  }

  private static byte[] damaged(Random random, byte[] sound) throws IOException {
    StringBuilder bytes =
        new StringBuilder(new String(random.nextInt(20) == 0 ? gzip(sound) : sound, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length() > 0; edits--) {
      int at = random.nextInt(bytes.length());
      String splice = pick(random, SPLICES);
      switch (random.nextInt(8)) {
        case 0 -> bytes.setLength(at);
        case 1, 2 -> bytes.delete(at, at + 1 + random.nextInt(6));
        case 3, 4 -> bytes.insert(at, splice);
        case 5 -> bytes.setCharAt(at, (char) (bytes.charAt(at) ^ (1 << random.nextInt(8))));
        default -> bytes.replace(at, at + splice.length(), splice);
      }
    }
    return bytes.toString().getBytes(ISO_8859_1);
  }
}
