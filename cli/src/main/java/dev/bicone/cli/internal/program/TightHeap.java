package dev.bicone.cli.internal.program;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.VMOption;
import dev.bicone.api.Cone;
import java.lang.management.ManagementFactory;

/**
 * Has the heap grow by less than Java's usual two thirds, for a program whose factors are large.
 * That costs more full collections. They are quick over long rows and slow over millions of short
 * ones, so it cannot be an option of the launcher.
 */
final class TightHeap {
  /** With fewer rows or columns, the factors are a small part of the memory. */
  private static final int SMALLEST_SIDE = 700;

  private static final String OPTION = "MinHeapFreeRatio";
  private static final String PERCENT_FREE = "10";

  private TightHeap() {}

  /** Sets it if the rows call for it, unless the user has set the option. */
  static void chooseFor(Cone rows) {
    if (!rows.isSparse() && Math.min(rows.size(), rows.dimension()) >= SMALLEST_SIDE) {
      try {
        HotSpotDiagnosticMXBean jvm =
            ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        if (jvm != null && jvm.getVMOption(OPTION).getOrigin() == VMOption.Origin.DEFAULT) {
          jvm.setVMOption(OPTION, PERCENT_FREE);
        }
      } catch (IllegalArgumentException | NoClassDefFoundError ignored) {
        // Another kind of JVM, or one without that module, sizes its heap as it likes.
      }
    }
  }
}
