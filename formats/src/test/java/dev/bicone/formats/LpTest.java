package dev.bicone.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bicone.lp.LinearProgram;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LpTest extends Workspace {
  static final String MODEL =
      """
      \\ a comment
      Maximize
       profit: 3 x + 2y - .01x8
         + 7 \\ the constant
      Subject To
       cap: x + y + x
         <= 4
       -x + inflow + 1 >= -2
       -1 <= x - y <= 1
      Bounds
       -inf <= y <= 5
       inflow free
      End
      """;

  private static String model(String constraints) {
    return ("min/ x/st/" + constraints + "/end/").replace('/', '\n');
  }

  @Test
  void aWholeModel() throws IOException {
    String expected =
        "max 3*x 2*y -0.01*x8 0*inflow 7; cap: 2*x 1*y [-inf 4]; c2: -1*x 1*inflow [-3 inf];"
            + " c3: 1*x -1*y [-1 1]; x [0 inf]; y [-inf 5]; x8 [0 inf]; inflow [-inf inf]";
    assertThat(describe(program(MODEL))).isEqualTo(expected);
    assertThat(describe(program("\ufeff" + MODEL.replace("\n", "\r\n")))).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "MINIMIZE,SUBJECT TO,false",
    "minimum,such that,false",
    "Max,s.t.,true",
    "maximise,ST,true"
  })
  void keywordsIgnoreCase(String sense, String section, boolean maximized) throws IOException {
    LinearProgram program = program(sense + " x\n" + section + " x >= 1\nEND");
    assertThat(program.isMaximized()).isEqualTo(maximized);
    assertThat(program.rowLower(0)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x < 1                 | c1: 1*x [-inf 1]
      x =< 1                | c1: 1*x [-inf 1]
      x > 1                 | c1: 1*x [1 inf]
      x => 1                | c1: 1*x [1 inf]
      x = -1                | c1: 1*x [-1 -1]
      2 >= x                | c1: 1*x [-inf 2]
      3 >= x + 1 >= 2       | c1: 1*x [1 2]
      x <= 1e30             | c1: 1*x [-inf inf]
      bounds: x >= 1        | bounds: 1*x [1 inf]
      end : x + end >= 1    | end: 1*x 1*end [1 inf]
      2e1x + 3e - - 2e+1 e >= 1 | c1: 20*x 23*e [1 inf]
      x[1,2] + y(a) >= 1    | c1: 1*x[1,2] 1*y(a) [1 inf]
      x >= 1/c1: x <= 2     | c1_: 1*x [1 inf]; c1: 1*x [-inf 2]
      a: x >= 1 b: x <= 2   | a: 1*x [1 inf]; b: 1*x [-inf 2]
      empty: >= -1/x <= 2   | empty: [-1 inf]; c2: 1*x [-inf 2]
      x >= 1/bin/gen/semi   | c1: 1*x [1 inf]
      """)
  void constraints(String text, String rows) throws IOException {
    assertThat(describe(program(model(text)))).contains("; " + rows + "; x [");
  }

  @ParameterizedTest
  @CsvSource({
    "1 <= x <= 2,1 2",
    "2 >= x >= 1,1 2",
    "x <= 2,0 2",
    "-1 <= x,-1 inf",
    "x = 3,3 3",
    "x FREE,-inf inf",
    "x >= -Infinity,-inf inf",
    "-INF <= x <= +inf,-inf inf",
    "3 <= x <= 2,3 2",
    "x <= -1,0 -1",
    "x >= -1e30/x <= 4,-inf 4"
  })
  void bounds(String text, String sides) throws IOException {
    assertThat(describe(program(model("bounds/" + text)))).endsWith("x [" + sides + "]");
  }

  @ParameterizedTest
  @CsvSource({"general/x,0 inf", "Binaries/x,0 1"})
  void integersAreRefusedUnlessRelaxed(String section, String sides) throws IOException {
    refusedProgram(model(section)).hasMessageContainingAll("line 5", "--relax");
    options = options.withRelaxation(true);
    assertThat(describe(program(model(section)))).endsWith("x [" + sides + "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x y >= 1              | line 4: expected <=, >= or =, but found "y"
      x <= 2 y/>= 1         | line 4: expected a new line
      x <= NaN              | line 4: expected a number
      x + >= 1              | line 4: expected a number or a variable
      1.2.3 x >= 1          | line 4: "1.2.3" is not a number
      1,5 x >= 1            | line 4: "1,5 x >= 1" is not a number
      1 <= x >= 0           | line 4: the two relations
      x >= inf              | line 4: "the row" is required to be infinite
      2 (x + y) >= 1        | line 4: expected a name or a number
      x + [ x ^ 2 ] <= 1    | line 4: quadratic
      b = 1 -> x <= 1       | line 4: indicator
      sos/s1: S1:: x:1      | line 4: SOS
      semi-continuous/x     | line 4: semi-continuous
      bounds/x 3            | line 5: expected <=, >= or =
      """)
  void faultsAreRefusedWithTheirLine(String text, String message) {
    refusedProgram(model(text)).hasMessageContaining("model, " + message);
  }

  @Test
  void aFileWithoutItsEndIsCut() {
    refusedProgram(MODEL.replace("End\n", "")).hasMessageContaining("cut short");
    refusedProgram("\n").hasMessageContaining("empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"max: 3x + 2y;\nc1: x + y <= 4;\n", "/* model */\nmin: ;\n", "// model\nmax: x;"})
  void lpSolvesLanguageIsNamed(String text) {
    refusedProgram(text).hasMessageContaining("lp_solve");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "st",
        "end",
        "gen",
        "bin",
        "max",
        "bounds",
        "semi",
        "s.t.",
        "integer",
        "s[New-York]",
        "s(a+b,c:d)",
        "s[New York]"
      })
  void aVariableMayHaveAnyName(String name) throws IOException {
    options = options.withRelaxation(true);
    for (String model :
        List.of(
            "Minimize/ @ + x/Subject To/ @ - x >= 1/ c-2: x + 2/ @ <= 9/Bounds/ @ >= 5/ x <= 7/End",
            "Minimize/ @/Subject To/ @ >= -2/Bounds/ @ free/Generals/ @/End",
            "max/x +/@/st/@ + x <= 4/bounds/@ <= 3/end/")) {
      String lines = model.replace('/', '\n');
      if (!lines.contains("\n" + name + "\n")) {
        String plain = describe(program(lines.replace("@", "plain")));
        assertThat(describe(program(lines.replace("@", name))))
            .isEqualTo(plain.replace("plain", name));
      }
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void rowsWithOneLabelAllCount() throws IOException {
    assertThat(describe(program(model("a: x >= 1/a: x <= 2/Lazy Constraints 2/a: x <= 3"))))
        .contains("a: 1*x [1 inf]; a_2: 1*x [-inf 2]; a_3: 1*x [-inf 3]");
    assertThat(warnings).singleElement().asString().contains("line 5", "repeated");
  }

  @Test
  void aKeywordBelowItsCoefficientIsAVariable() throws IOException {
    String model = "Maximize\n obj: 2 x + 3\n  gen\nSubject To\n c: x + gen <= 4\nEnd\n";
    assertThat(describe(program(model))).startsWith("max 2*x 3*gen 0;");
    refusedProgram(model.replace("gen", "st")).hasMessageContaining("if it is a variable");
    assertThat(describe(program("Maximize\n 2 x + 3\n st\n x <= 4\nEnd\n")))
        .startsWith("max 2*x 3;");
  }
}
