package dev.bicone.formats;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the variables of a MATLAB or Octave file: the one named, or the only matrix. */
final class Variables {
  /** Enough names for a message. */
  private static final int MOST_LISTED = 20;

  private final Input input;
  private final @Nullable String wanted;
  private final List<String> matrices = new ArrayList<>();
  private @Nullable Entries chosen;
  private @Nullable FormatException refusal;

  Variables(Input input) {
    this.input = input;
    this.wanted = input.source().variable();
  }

  /** Notes a real matrix, and returns whether it is the one to read. */
  boolean wants(String name) {
    if (matrices.size() < MOST_LISTED) {
      matrices.add(name);
    }
    return chosen == null && (wanted == null ? matrices.size() == 1 : wanted.equals(name));
  }

  /** Notes a variable of a kind that cannot be read. */
  void pass(long line, String name, String kind) {
    if (wanted == null ? refusal == null : wanted.equals(name)) {
      refusal = input.error(line, SafeText.quote(name) + " is " + kind + ", not a real matrix");
    }
  }

  void take(Entries entries) {
    chosen = entries;
  }

  /** Returns the matrix, once the whole file has been seen. */
  Entries chosen() throws FormatException {
    String names = String.join(", ", matrices) + (matrices.size() == MOST_LISTED ? ", ..." : "");
    if (wanted == null && matrices.size() > 1) {
      String example = input.source().name() + ":" + matrices.get(0);
      throw input.error(0, "it holds several matrices (" + names + "); name one, as in " + example);
    } else if (chosen != null) {
      return chosen;
    } else if (refusal != null) {
      throw refusal;
    } else if (wanted == null || matrices.isEmpty()) {
      throw input.error(0, "it holds no real matrix");
    }
    throw input.error(0, "it holds no " + SafeText.quote(wanted) + "; its matrices are " + names);
  }
}
