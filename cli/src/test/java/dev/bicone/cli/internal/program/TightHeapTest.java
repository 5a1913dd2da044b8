package dev.bicone.cli.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.bicone.api.Cone;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class TightHeapTest {
  private static final String OPTION = "MinHeapFreeRatio";

  private final HotSpotDiagnosticMXBean jvm =
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);

  private String optionAfter(int rows, int columns) {
    TightHeap.chooseFor(Cone.wrap(columns, new double[rows][columns]));
    return jvm.getVMOption(OPTION).getValue();
  }

  /** One test, since the option can never be made unset again. */
  @Test
  void isOnlyForManyLongRowsAndLeavesAnothersChoice() {
    String usual = jvm.getVMOption(OPTION).getValue();

    assertThat(optionAfter(10_000, 10)).isEqualTo(usual);
    assertThat(optionAfter(10, 10_000)).isEqualTo(usual);
    assertThat(optionAfter(800, 800)).isEqualTo("10");

    jvm.setVMOption(OPTION, usual);
    assertThat(optionAfter(800, 800)).isEqualTo(usual);
  }
}
