package dev.bicone.cli;

import static dev.bicone.cli.Outcome.bicone;
import static dev.bicone.cli.Outcome.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ProgramCommandTest extends InFolder {
  private static void assertValues(JsonNode answer, String field, double... expected) {
    assertThat(numbers(answer.findValues(field))).containsExactly(expected, within(1e-8));
  }

  @Test
  void reportsValuesAndDualsInTheFilesOrder() throws IOException {
    JsonNode answer = bicone("lp", WORKSHOP, "--json", "--repeat", 2).succeeded().json();

    assertThat(answer.get("status").asText()).isEqualTo("optimal");
    assertThat(answer.findValuesAsText("name"))
        .containsExactly("chairs", "tables", "shelves", "wood", "labour", "paint");
    assertValues(answer, "objective", 2200);
    assertValues(answer, "value", 24, 14, 0);
    assertValues(answer, "reducedCost", 0, 0, -13);
    assertValues(answer, "activity", 400, 450, 52);
    assertValues(answer, "dual", 1, 4, 0);
    assertThat(answer.has("farkas") || answer.has("ray")).isFalse();
  }

  @Test
  void summarisesAndWritesEveryFile() throws Exception {
    String summary =
        bicone(
                "lp",
                WORKSHOP,
                "--output",
                path("x.csv"),
                "--trace",
                path("t.csv"),
                "--plot",
                path("p.svg"))
            .succeeded()
            .out();

    assertThat(summary).startsWith("optimal, objective 2200\n").containsPattern("chairs +24\n");
    assertThat(Files.readString(path("x.csv"))).contains("tables", "labour");
    assertThat(Files.readString(path("t.csv")))
        .startsWith("projection,step,objective,primalError,dualError,gap,support,seconds")
        .contains("\n1,");
    assertThat(svgTexts(path("p.svg"))).contains("projection", "primal error", "gap");
  }

  @Test
  void provesInfeasibility() throws IOException {
    Path model = file("m.lp", "min\n x\nst\n low: x + y >= 3\n high: x + y <= 1\nend\n");

    JsonNode answer = bicone("lp", model, "--json").succeeded().json();

    assertThat(answer.get("status").asText()).isEqualTo("infeasible");
    double[] y = numbers(answer.get("farkas"));
    assertThat(y[0] + y[1]).isLessThan(1e-9);
    assertThat(3 * y[0] + y[1]).isPositive();
    assertThat(bicone("lp", model).succeeded().out()).startsWith("infeasible").contains("high");
  }

  @Test
  void provesUnboundedness() throws IOException {
    Path model = file("m.lp", "max\n x\nst\n same: x - y = 1\nend\n");

    JsonNode answer = bicone("lp", model, "--json").succeeded().json();

    assertThat(answer.get("status").asText()).isEqualTo("unbounded");
    double[] ray = numbers(answer.get("ray"));
    assertThat(ray[0]).isPositive().isCloseTo(ray[1], within(1e-9));
    assertThat(bicone("lp", model).succeeded().out()).startsWith("unbounded").contains("ray");
  }

  @Test
  void relaxesIntegersOnlyWhenTold() throws IOException {
    Path model = file("m.lp", "max\n x\nst\n cap: 2 x <= 3\ngeneral\n x\nend\n");

    bicone("lp", model).assertRefused("--relax");
    assertValues(bicone("lp", model, "--relax", "--json").json(), "value", 1.5);
  }

  @Test
  void aLimitGivesABestEffort() throws IOException {
    Outcome outcome = bicone("lp", WORKSHOP, "--time-limit", 0, "--json");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.json().get("status").asText()).isEqualTo("time-limit");
  }

  @Test
  void namesTheMostViolatedRowInTheModelsUnits() throws IOException {
    Path model = file("m.lp", "min\n x + y\nst\n few: x + y >= 3\n many: x + 2 y >= 60\nend\n");
    assertThat(bicone("lp", model, "--time-limit", 0).out())
        .contains("most violated row: many, short by 60\n");
  }

  @Test
  void solvesWithoutAVertex() throws IOException {
    Path tied = file("m.lp", "min\n x + y\nst\n few: x + y >= 2\nend\n");
    JsonNode answer = bicone("lp", tied, "--no-vertex", "--json").succeeded().json();

    assertValues(answer, "objective", 2);
    assertValues(answer, "value", 1, 1);
  }

  @Test
  void oneLongStepSolves() throws IOException {
    JsonNode answer =
        bicone("lp", WORKSHOP, "--max-projections", 1, "--step", 1e4, "--json").succeeded().json();

    assertValues(answer, "projections", 1);
    assertValues(answer, "objective", 2200);
  }

  @Test
  void findsTheNearestPointByColumnName() throws IOException {
    Path model = file("m.lp", "min\n x + y\nst\n cap: x + y <= 2\nend\n");

    JsonNode answer =
        bicone("nearest", model, file("q.csv", "name,q\ny,3\nx,2\n"), "--json").succeeded().json();

    assertValues(answer, "value", 0.5, 1.5);
    assertValues(answer, "distance", 1.5 * Math.sqrt(2));
    assertThat(answer.has("objective")).isFalse();
    assertThat(bicone("nearest", WORKSHOP, EXAMPLES.resolve("plan.csv")).succeeded().out())
        .startsWith("optimal, distance ");
  }

  @Test
  void refusesBadInput() throws IOException {
    Path point = file("q.csv", "1\n2\n");

    bicone("lp", file("cut.mps", "NAME cut\nROWS\n N cost\n")).assertRefused("cut.mps", "ENDATA");
    bicone("lp", WORKSHOP, "--step", 0).assertRefused("step");
    bicone("lp", WORKSHOP, "--max-projections", 0).assertRefused("at least 1");
    bicone("nearest", WORKSHOP, point).assertRefused("q.csv", "3 columns", "1 vector of 2 entries");
    bicone("nearest", WORKSHOP, point, "--output", point).assertRefused("q.csv", "input");
  }

  @Test
  void aModelTakesAnEncodingButNoOtherOptionOfTables() throws IOException {
    Path model = path("m.lp");
    Files.writeString(model, "max\n д\nst\n cap: д <= 1\nend\n", Charset.forName("windows-1251"));

    JsonNode answer =
        bicone("lp", model, "--encoding", "windows-1251", "--json").succeeded().json();

    assertThat(answer.at("/columns/0/name").asText()).isEqualTo("д");
    bicone("lp", WORKSHOP, "--header").assertRefused("not with a model");
  }

  @Test
  void nearestGivesTheEncodingToAModelThatIsNotInUnicode() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path point = Files.writeString(path("q.csv"), "name,q\nд,3\nx,0\n", cyrillic);
    for (Charset charset : new Charset[] {cyrillic, StandardCharsets.UTF_8}) {
      Path model = Files.writeString(path("m.lp"), "max\n д\nst\n д + x <= 1\nend\n", charset);

      Outcome outcome = bicone("nearest", model, point, "--encoding", cyrillic, "--json");

      assertThat(outcome.succeeded().json().at("/columns/0/name").asText()).isEqualTo("д");
      assertThat(outcome.err()).isEmpty();
    }
  }

  @Test
  void namesTheColumnWhoseBoundsCross() throws IOException {
    Path model = file("m.lp", "min\n x\nst\n a: x + y >= 1\nbounds\n 5 <= y <= 2\nend\n");

    assertThat(bicone("lp", model).out()).startsWith("infeasible: the lower bound of column y ");
  }
}
