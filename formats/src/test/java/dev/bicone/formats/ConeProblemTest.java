package dev.bicone.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.api.Coefficients;
import dev.bicone.api.Projection;
import dev.bicone.lp.LinearProgram;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConeProblemTest extends Workspace {
  private static final String CONE = ",g,h\na,1,2\nb,3,4\nc,5,6\n";

  private ConeProblem read(String cone, String points) throws IOException {
    return ConeProblem.read(file("cone.csv", cone), file("points.csv", points), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "7\n8\n9\n",
        "7,8,9\n",
        "c,9\na,7\nb,8\n",
        "c,a,b\n9,7,8\n",
        ",c,a,b\np,9,7,8\n",
        "x,y,z\n7,8,9\n"
      })
  void onePointIsARowOrAColumnInAnyOrder(String point) throws IOException {
    String cone = point.startsWith("x") ? "1,2\n3,4\n5,6\n" : CONE;
    assertThat(read(cone, point).points().toArrays()).isDeepEqualTo(new double[][] {{7, 8, 9}});
  }

  @Test
  void vectorsInRowsAreMatchedByTheHeader() throws IOException {
    options = options.withVectorsInRows(true);
    ConeProblem problem = read(CONE, ",h,g\np,8,7\nq,10,9\n");
    assertThat(problem.generators().names()).containsExactly("a", "b", "c");
    assertThat(problem.generators().toCone().generator(1)).containsExactly(3, 4);
    assertThat(problem.points().toArrays()).isDeepEqualTo(new double[][] {{7, 8}, {9, 10}});
  }

  @Test
  void aPartialMatchIsCountedAndNeedsConsent() throws IOException {
    String points = "c,9\nd,0\na,7\ne,0\n";
    assertThatThrownBy(() -> read(CONE, points))
        .hasMessageContainingAll("2 of its 4 rows", "3 of", "\"b\"", "--common-rows");
    options = options.withCommonRows(true);
    ConeProblem problem = read(CONE, points);
    assertThat(problem.generators().toArrays()).isDeepEqualTo(new double[][] {{1, 5}, {2, 6}});
    assertThat(problem.points().toArrays()).isDeepEqualTo(new double[][] {{7, 9}});
    assertThat(problem.points().labels()).containsExactly("a", "c");
    assertThat(warnings).singleElement().asString().contains("2 of its 4 rows");
    assertThatThrownBy(() -> read(CONE, "x,1\ny,2\nz,3\n")).hasMessageContaining("0 of its 3");
  }

  @Test
  void repeatedLabelsPassOnlyInTheSameOrder() throws IOException {
    assertThat(read("a,1\na,2\nb,3\n", "a,4\na,5\nb,6\n").points().dimension()).isEqualTo(3);
    assertThatThrownBy(() -> read("a,1\na,2\nb,3\n", "b,6\na,4\na,5\n"))
        .hasMessageContaining("\"a\" is repeated");
  }

  @Test
  void aSharedAxisIsWarnedOfOrMatchedByValue() throws IOException {
    String cone = "400,1.5\n410,2\n420,3\n";
    assertThat(read(cone, "400,7.5\n410,8\n420,9\n").generators().size()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("--row-labels");
    options = options.withRowLabels(true);
    assertThat(read(cone, "420.0,9\n4e2,7\n410.0,8\n").points().toArrays())
        .isDeepEqualTo(new double[][] {{7, 8, 9}});
  }

  @Test
  void decimalCommasInTheConeSettleASingleColumn() throws IOException {
    assertThat(read("1,5;2\n3;4\n", "7,5\n8,25\n").points().toArrays())
        .isDeepEqualTo(new double[][] {{7.5, 8.25}});
  }

  @Test
  void aMismatchGivesBothSizes() {
    assertThatThrownBy(() -> read(CONE, "1\n2\n"))
        .hasMessageContainingAll("points.csv", "2 rows", "cone.csv has 3", "--vectors rows");
  }

  @Test
  void answersCarryTheLabels() throws IOException {
    ConeProblem problem = read(CONE, ",p\nc,9\na,7\nb,8\n");
    Map<String, Object> parts =
        Map.of(
            "coefficients",
            Coefficients.ofDense(0, 2),
            "point",
            new double[] {4, 8, 12},
            "residual",
            new double[] {3, 0, -3});
    List<Projection> answers = List.of(stub(Projection.class, parts));
    assertThat(written(problem.coefficients(answers)))
        .isEqualTo("\"\",\"p\"\n\"g\",0\n\"h\",2.0\n");
    assertThat(written(problem.projections(answers)))
        .endsWith("\"a\",4.0\n\"b\",8.0\n\"c\",12.0\n");
    assertThat(written(problem.residuals(answers))).endsWith("\"a\",3.0\n\"b\",0\n\"c\",-3.0\n");
  }

  private String written(Matrix matrix) throws IOException {
    Path path = folder.resolve("answer.csv");
    OutputFile.forMatrix(path, List.of()).write(matrix);
    return Files.readString(path);
  }

  /** Returns an answer whose methods give the listed values. */
  static <T> T stub(Class<T> type, Map<String, Object> values) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> values.get(method.getName())));
  }

  @Test
  void aModelsPointIsMatchedToItsColumns() throws IOException {
    LinearProgram program = program("min\n x + y\nend\n");
    assertThat(Programs.readPoint(file("p", "y,2\nx,1\n"), program, options)).containsExactly(1, 2);
    assertThat(Programs.readPoint(file("p", "1,2\n"), program, options)).containsExactly(1, 2);
    assertThatThrownBy(() -> Programs.readPoint(file("p", "y,2\nz,1\n"), program, options))
        .hasMessageContaining("\"x\"");
    assertThatThrownBy(() -> Programs.readPoint(file("p", "1\n2\n3\n"), program, options))
        .hasMessageContaining("2 columns");
  }
}
