package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.bicone.formats.Matrix;
import dev.bicone.formats.ReadOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionFilesTest extends InFolder {
  private static Matrix read(Path file) throws IOException {
    return Matrix.read(file.toString(), ReadOptions.defaults());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.csv", "x.tsv", "x.npy", "x.mtx"})
  void theOutputHoldsTheBitsOfTheJson(String name) throws IOException {
    JsonNode results =
        bicone("project", DYES, MIXTURES, "--json", "--output", path(name))
            .succeeded()
            .json()
            .get("results");

    double[][] expected = new double[3][6];
    for (int k = 0; k < expected.length; k++) {
      JsonNode result = results.get(k);
      for (int s = 0; s < result.get("support").size(); s++) {
        expected[k][result.get("support").get(s).intValue()] =
            result.get("coefficients").get(s).doubleValue();
      }
    }
    assertThat(read(path(name)).toArrays()).isDeepEqualTo(expected);
  }

  @Test
  void projectionsAndResidualsSumToThePoints() throws IOException {
    bicone("project", DYES, MIXTURES, "--projections", path("z.csv"), "--residuals", path("r.npy"))
        .succeeded();

    Matrix points = read(MIXTURES);
    Matrix projections = read(path("z.csv"));
    assertThat(projections.names()).isEqualTo(points.names());
    assertThat(projections.labels()).isEqualTo(points.labels());
    double[] residual = read(path("r.npy")).toArrays()[2];
    double[] sum = new double[residual.length];
    Arrays.setAll(sum, i -> projections.toArrays()[2][i] + residual[i]);
    assertThat(sum).containsExactly(points.toArrays()[2], within(1e-14));
    assertThat(Arrays.stream(residual).map(Math::abs).max().orElseThrow()).isBetween(1e-3, 2e-2);
  }

  @Test
  void tracesAndPlotsTheRoundsOfOneRun() throws Exception {
    generateBox();

    JsonNode result =
        bicone(
                "project",
                path("cone.npy"),
                path("point.npy"),
                "--strategy",
                "double-exchange",
                "--json",
                "--repeat",
                2,
                "--trace",
                path("trace.csv"),
                "--plot",
                path("rounds.svg"))
            .succeeded()
            .json()
            .at("/results/0");

    List<String> lines = Files.readAllLines(path("trace.csv"));
    assertThat(lines.get(0))
        .isEqualTo("point,round,finishing,distance,violation,gap,support,seconds");
    assertThat(lines)
        .hasSize(1 + result.get("rounds").intValue() + result.get("finishingRounds").intValue());
    assertThat(lines.get(1)).startsWith("0,1,0,").doesNotContain(",,");
    assertThat(Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[3]))
        .isCloseTo(result.get("distance").doubleValue(), within(1e-12));
    assertThat(svgTexts(path("rounds.svg"))).contains("round", "violation", "|a - b| / |p|");
  }

  @Test
  void plotsAChosenPointOnTheScaleOfItsLabels() throws Exception {
    bicone("project", DYES, MIXTURES, "--plot", path("fit.svg"), "--plot-point", "peach tea")
        .succeeded();

    assertThat(svgTexts(path("fit.svg")))
        .contains("peach tea and its projection", "nm", "500", "point", "projection", "residual");
    bicone("project", DYES, MIXTURES, "--plot", path("fit.svg"), "--plot-point", 3)
        .assertRefused("no point '3'");
  }

  @Test
  void drawsAPng() throws IOException {
    bicone("project", DYES, MIXTURES, "--plot", path("a.png"), "--plot-kind", "convergence")
        .succeeded();

    BufferedImage image = ImageIO.read(path("a.png").toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(pixels).anyMatch(pixel -> pixel == 0xff0072b2)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e-170", "1e170", "0"})
  void plotsInAnyUnits(String value) throws Exception {
    Path point = file("p.csv", value + "\n-" + value + "\n");

    bicone("project", file("g.csv", "1,2\n0,1\n"), point, "--plot", path("fit.svg")).succeeded();

    assertThat(svgTexts(path("fit.svg"))).contains("0", "row");
  }

  @Test
  void labelsStayText() throws Exception {
    String label = "=SUM(A1) </text><script>&\"é\033[2J\u009b";
    String cell = '"' + label.replace("\"", "\"\"") + '"';
    Path cone = file("cone.csv", cell + ",other\n1,0\n0,1\n");
    Path point = file("point.csv", cell + "\n1\n-1\n");

    String summary =
        bicone("project", cone, point, "--plot", path("fit.svg"), "--output", path("x.csv"))
            .succeeded()
            .out();
    Outcome json = bicone("project", cone, point, "--json").succeeded();

    assertThat(summary).contains("<script>&\"é").doesNotContain("\033", "\u009b");
    assertThat(json.out()).matches("[ -~]+\n");
    assertThat(json.json().at("/results/0/supportNames/0").asText()).isEqualTo(label);
    assertThat(svgTexts(path("fit.svg"))).anyMatch(text -> text.contains("</text><script>&\"é"));
    assertThat(Files.readString(path("x.csv"))).contains("'=SUM(A1)");
    assertThat(read(path("x.csv")).names()).containsExactly(label);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--output", "--projections", "--residuals", "--trace", "--plot"})
  void refusesABadPathBeforeReading(String option) throws IOException {
    String ending = option.equals("--plot") ? ".svg" : ".csv";
    Path input = file("input" + ending, "not a matrix");
    Path taken = Files.createDirectory(path("folder" + ending));

    bicone("project", input, input, option, input).assertRefused("overwrite the input");
    bicone("project", input, input, option, taken).assertRefused("folder" + ending);
    bicone("project", input, input, option, path("absent/x" + ending)).assertRefused("absent");
    bicone("project", input, input, option, path("x.docx")).assertRefused("x.docx", ending);
    assertThat(input).hasContent("not a matrix");
  }

  @Test
  void refusesTwoOutputsInOneFile() {
    bicone("project", DYES, MIXTURES, "--output", path("x.csv"), "--trace", path("./x.csv"))
        .assertRefused("two outputs");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailedRunLeavesAnEarlierFile() throws IOException {
    Path earlier = file("x.csv", "earlier");

    bicone("project", DYES, file("short.csv", "1\n2\n"), "--output", earlier)
        .assertRefused("short.csv");

    assertThat(earlier).hasContent("earlier");
  }
}
