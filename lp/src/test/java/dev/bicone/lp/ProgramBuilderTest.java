package dev.bicone.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramBuilderTest {
  private final ProgramBuilder model = LinearProgram.builder();
  private final int x = model.addColumn("x", 3);
  private final int y = model.addFreeColumn("y", -1);

  @Test
  void keepsWhatItIsGiven() {
    model.name("plan").maximize().constant(7);
    int range = model.row("range").plus(2, y).plus(1, x).between(-1, 4);
    int floor = model.row("floor").plus(5, y).atLeast(2);
    LinearProgram program = model.build();

    assertThat(program.name()).isEqualTo("plan");
    assertThat(program.isMaximized()).isTrue();
    assertThat(program.constant()).isEqualTo(7);
    assertThat(program.rowNames()).containsExactly("range", "floor");
    assertThat(program.columnNames()).containsExactly("x", "y");
    assertThat(List.of(program.rowLower(range), program.rowUpper(range), program.rowUpper(floor)))
        .containsExactly(-1.0, 4.0, POSITIVE_INFINITY);
    assertThat(List.of(program.columnLower(x), program.columnLower(y), program.cost(y)))
        .containsExactly(0.0, NEGATIVE_INFINITY, -1.0);
    List<String> entries = new ArrayList<>();
    program.forEachEntry(range, (column, value) -> entries.add(column + ":" + value));
    assertThat(entries).containsExactly("0:1.0", "1:2.0");
  }

  @Test
  void sumsRepeatedEntriesAndStoresNoZeros() {
    int row = model.addRow("r", 0, 1);
    model.addEntry(row, y, 2).addEntry(row, x, 1).addEntry(row, y, -2).addEntry(row, x, 4);
    LinearProgram program = model.build();

    assertThat(program.entries()).isEqualTo(1);
    assertThat(program.entry(row, x)).isEqualTo(5);
    assertThat(program.entry(row, y)).isZero();
  }

  @Test
  void laterChangesLeaveABuiltProgramAlone() {
    int row = model.row("r").plus(1, x).equalTo(1);
    LinearProgram first = model.build();
    model.addEntry(row, x, 1).setCost(x, 9).setRowBounds(row, 2, 3).setColumnBounds(x, 1, 2);
    LinearProgram second = model.build();

    assertThat(
            List.of(first.entry(row, x), first.cost(x), first.rowUpper(row), first.columnLower(x)))
        .containsExactly(1.0, 3.0, 1.0, 0.0);
    assertThat(
            List.of(
                second.entry(row, x), second.cost(x), second.rowUpper(row), second.columnLower(x)))
        .containsExactly(2.0, 9.0, 3.0, 1.0);
  }

  @Test
  void namesThePlaceOfBadInput() {
    int row = model.addRow("r", 0, 1);

    refuses(() -> model.addColumn("x", 0), "already a column called x");
    refuses(() -> model.addRow("r", 0, 0), "already a row called r");
    refuses(() -> model.addEntry(row, y, NaN), "row r cannot have NaN in column y");
    refuses(() -> model.addEntry(row, 2, 1), "no column 2 among 2");
    refuses(() -> model.setCost(x, POSITIVE_INFINITY), "column x cannot have the cost");
    refuses(() -> model.setRowBounds(row, NaN, 1), "row r cannot lie from NaN");
    refuses(() -> model.addColumn("z", 0, 0, NEGATIVE_INFINITY), "column z cannot lie");
    refuses(() -> model.constant(NaN), "constant");
    assertThat(model.build().columnNames()).containsExactly("x", "y");
    refuses(() -> model.addEntry(row, x, 1e308).addEntry(row, x, 1e308).build(), "Infinity");
  }

  private static void refuses(Runnable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(message);
  }
}
