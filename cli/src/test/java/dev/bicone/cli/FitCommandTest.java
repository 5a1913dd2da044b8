package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static dev.bicone.cli.Outcome.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest extends InFolder {
  private Path cone;
  private Path points;

  @BeforeEach
  void writeProblem() throws IOException {
    cone = file("cone.csv", "gene,a,b\nx,1,0\ny,0,1\nz,1,1\n");
    points = file("points.csv", "gene,p\nz,4\ny,1\nx,3\n");
    file("upper.csv", "b,inf\na,2\n");
    file("weights.csv", "y,1\nx,1\nz,0\n");
    file("minus.csv", "1\n-1\n1\n");
  }

  /** Takes options in which @ stands before the name of a file. */
  private Outcome run(String command, String options) {
    Stream<Object> words =
        Stream.of(options.split(" ", -1))
            .map(word -> word.startsWith("@") ? path(word.substring(1)) : word);
    return bicone(Stream.concat(Stream.of(command, cone, points), words).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "--sum 3,2.5,0.5",
    "--sum-at-most 5,3,1",
    "--sum-at-most 3,2.5,0.5",
    "--upper @upper.csv,2,1.5",
    "--lower 2,2.5,2",
    "--lower -inf --sum 1,1.5,-0.5",
    "--ridge 1,2,1",
    "--weights @weights.csv --ridge 1,1.5,0.5",
    "--no-data 4 --ridge 1,1.5,0.5",
    "--smooth 9,3,1"
  })
  void eachOptionReachesTheFit(String options, double a, double b) throws IOException {
    JsonNode result = run("project", options + " --json").succeeded().json().at("/results/0");
    assertThat(numbers(result.get("coefficients")))
        .containsExactly(new double[] {a, b}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --sum 1 --upper 0.4           | --sum 1 is out of reach: the --upper bounds add up to 0.8
      --sum-at-most 1 --lower 0.6   | the --lower bounds add up to 1.2
      --sum 1 --sum-at-most 1       | cannot both
      --lower 3 --upper @upper.csv  | generator 'a' can have no value: --lower is 3 and --upper is 2 in
      --upper -1                    | --lower is 0 by default
      --upper 0,5                   | --upper takes a number or a file
      --upper @minus.csv            | each of the 2 generators
      --smooth NaN                  | --smooth
      --no-data NA                  | --no-data
      --weights @minus.csv          | minus.csv: row 2, column 1
      --weights @minus.csv -o @minus.csv | overwrite
      --ridge 1 --spark local       | --spark cannot be used with --ridge
      --output @x.hdr               | only an image
      --plot @x.svg --plot-kind maps | needs an image
      --header --no-header          | contradict
      --missing refuse --no-data 4  | contradict
      --plot @x.svg --plot-kind bars --plot-point p | --plot-point cannot
      """)
  void badInputNamesItsPlace(String options, String message) {
    run("project", options).assertRefused(message);
  }

  @Test
  void aPointWithoutDataStopsNoOther() throws IOException {
    points = file("points.csv", "gene,p,q\nx,3,NA\ny,1,\nz,NA,NA\n");
    assertThat(
            run("project", "--missing skip --output @x.csv --projections @y.csv").succeeded().out())
        .contains("1 row left out", "75.0%  a", "q: no-data", "1 optimal, 1 no-data");
    assertThat(Files.readAllLines(path("x.csv")).get(1)).endsWith(",NaN");
    assertThat(Files.readAllLines(path("y.csv")).get(1)).endsWith(",NaN");
    assertThat(
            run("project", "--missing skip --json")
                .succeeded()
                .json()
                .at("/results/0/rowsLeftOut")
                .intValue())
        .isEqualTo(1);
    assertThat(
            run("compare", "--missing skip --sum 1 --strategy direct --repeat 1").succeeded().out())
        .contains("optimal");
  }

  @Test
  void theJsonSaysHowWellThePointIsFitted() throws IOException {
    JsonNode result = run("project", "--sum 3 --json").succeeded().json().at("/results/0");
    assertThat(numbers(result.get("fractions")))
        .containsExactly(new double[] {5 / 6.0, 1 / 6.0}, within(1e-9));
    assertThat(result.get("relativeMisfit").doubleValue())
        .isCloseTo(Math.sqrt(1.5 / 26), within(1e-9));
    assertThat(result.get("rSquared").doubleValue())
        .isCloseTo(1 - 1.5 / (26 - 64 / 3.0), within(1e-9));
    assertThat(
            run("project", "--lower=-inf --sum 1 --json")
                .json()
                .at("/results/0/fractions/0")
                .isNull())
        .isTrue();
  }

  @Test
  void plotsCoefficientsAsBarsAndAlongTheirNames() throws Exception {
    cone = file("cone.csv", "gene,1 ms,10 ms,100 ms\nx,1,0,0\ny,0,1,0\nz,0,0,1\n");
    run("project", "--plot @bars.svg --plot-kind bars").succeeded();
    run("project", "--plot @line.svg --plot-kind coefficients").succeeded();
    assertThat(svgTexts(path("bars.svg"))).contains("p", "10 ms", "8");
    assertThat(svgTexts(path("line.svg"))).contains("Coefficients of p", "ms", "2", "50");
  }

  @ParameterizedTest
  @CsvSource({"project,--weights", "project,--upper", "compare,--weights"})
  void aFileOfTheFitIsNotTakenForASpectrum(String command, String option) throws IOException {
    cone = Files.createDirectory(path("spectra"));
    points = file("points.csv", "nm,p\n400,1\n410,2\n420,4\n");
    file("spectra/a.csv", "400,1\n410,3\n420,2\n");
    file("spectra/w.csv", "400,1\n410,1\n420,1\n");

    run(command, "--resample " + option + " @spectra/w.csv").assertRefused("w.csv: move it out");
  }

  @Test
  void warnsOfPointsWithFewerRowsLeftThanGenerators() throws IOException {
    points = file("points.csv", "gene,p,q,r,s\nx,3,NA,NA,1\ny,1,NA,NA,NA\nz,NA,NA,2,NA\n");

    Outcome outcome = run("project", "--missing skip --json");

    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).endsWith("to tell 2 generators apart in r and 1 other point\n");
  }

  @Test
  void aPointWithoutDataIsNeitherCalledOptimalNorDrawnAsZero() throws Exception {
    points = file("points.csv", "gene,q\nx,NA\ny,NA\nz,NA\n");

    assertThat(run("compare", "--missing skip --strategy direct --repeat 1").succeeded().out())
        .contains("no-data")
        .doesNotContain("optimal");
    run("project", "--missing skip --plot @fit.svg").succeeded();
    run("project", "--missing skip --plot @x.svg --plot-kind coefficients").succeeded();
    assertThat(svgTexts(path("fit.svg"))).contains("q (no data) and its projection");
    assertThat(svgTexts(path("x.svg"))).contains("Coefficients of q (no data)");
  }

  @Test
  void aPlottedLineBreaksWhereThePointIsMissing() throws IOException {
    cone = file("cone.csv", "gene,a\nv,1\nw,2\nx,1\ny,3\nz,1\n");
    points = file("points.csv", "gene,p\nv,1\nw,3\nx,NA\ny,2\nz,1\n");

    run("project", "--missing skip --plot @fit.svg").succeeded();

    assertThat(Files.readString(path("fit.svg")))
        .containsPattern("\"M[\\d. ]+L[\\d. ]+M[\\d. ]+L[\\d. ]+\"");
  }
}
