package dev.bicone.formats.internal.matrix;

import dev.bicone.formats.internal.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a file calls its rows or its columns.
 *
 * @param title what the file calls these labels, such as {@code gene}; empty if nothing
 * @param values one for each row or column, or none
 * @param others the file's further label columns or header rows, which another file may share
 */
public record LabelSet(String title, List<String> values, List<LabelSet> others) {
  public static final LabelSet NONE = of("", List.of());

  /** An index stays below this multiple of the rows that are left; ids are far larger. */
  private static final double INDEX_REACH = 2;

  public LabelSet {
    values = List.copyOf(values);
  }

  public static LabelSet of(String title, List<String> values) {
    return new LabelSet(title, values, List.of());
  }

  /**
   * Returns the first set that tells all apart, or else all joined, with the sets as its others.
   * Row numbers come last.
   */
  public static LabelSet among(List<LabelSet> sets) {
    if (sets.size() < 2) {
      return sets.isEmpty() ? NONE : sets.get(0);
    }
    LabelSet numbers = null;
    for (LabelSet set : sets) {
      if (set.isDistinct()) {
        if (!set.isRowNumbers()) {
          return new LabelSet(set.title, set.values, sets);
        }
        numbers = numbers == null ? set : numbers;
      }
    }
    LabelSet chosen = numbers == null ? joined(sets) : numbers;
    return new LabelSet(chosen.title, chosen.values, sets);
  }

  /** Returns each of the file's label columns or header rows. */
  public List<LabelSet> all() {
    return others.isEmpty() && !isEmpty() ? List.of(this) : others;
  }

  /** Returns the file's labels less its row numbers. */
  public LabelSet withoutRowNumbers() {
    List<LabelSet> rest = new ArrayList<>();
    for (LabelSet set : all()) {
      if (!set.isRowNumbers()) {
        rest.add(set);
      }
    }
    return rest.size() == all().size() ? this : among(rest);
  }

  /**
   * Returns whether these count the rows from 0 or 1, or are the nameless index that pandas and R
   * keep for rows that were sorted or thinned out.
   */
  public boolean isRowNumbers() {
    boolean nameless = title.isEmpty() || title.startsWith("Unnamed: ");
    double first = isEmpty() ? Double.NaN : Decimals.parse(values.get(0));
    boolean counts = first == 0 || first == 1;
    for (int i = 0; i < values.size(); i++) {
      double number = Decimals.parse(values.get(i));
      counts &= number == first + i;
      if (!counts && !(nameless && number % 1 == 0 && number < INDEX_REACH * values.size())) {
        return false;
      }
    }
    return !isEmpty();
  }

  /** Returns labels such as {@code C>A ACA} from the sets {@code C>A} and {@code ACA}. */
  public static LabelSet joined(List<LabelSet> sets) {
    String title = "";
    List<String> values = new ArrayList<>(Collections.nCopies(sets.get(0).values.size(), ""));
    for (LabelSet set : sets) {
      title = join(title, set.title);
      for (int i = 0; i < values.size(); i++) {
        values.set(i, join(values.get(i), set.values.get(i)));
      }
    }
    return of(title, values);
  }

  private static String join(String first, String second) {
    return first.isEmpty() ? second : second.isEmpty() ? first : first + " " + second;
  }

  public boolean isEmpty() {
    return values.isEmpty();
  }

  public boolean isDistinct() {
    Set<String> distinct = new HashSet<>(values);
    return distinct.size() == values.size() && !distinct.contains("");
  }

  /** Returns the labels at those places. */
  public LabelSet narrowedTo(int[] kept) {
    if (isEmpty()) {
      return this;
    }
    List<String> narrowed = new ArrayList<>(kept.length);
    for (int i : kept) {
      narrowed.add(values.get(i));
    }
    List<LabelSet> rest = new ArrayList<>();
    for (LabelSet other : others) {
      rest.add(other.narrowedTo(kept));
    }
    return new LabelSet(title, narrowed, rest);
  }
}
