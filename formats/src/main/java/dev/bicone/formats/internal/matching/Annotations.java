package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Warns of vectors that seem only to describe the rows, such as the genes' lengths. Either both
 * files have the same one, or its name and its values suggest it. They stay data.
 */
public final class Annotations {
  /** More generators with a point's name and values are references that are tried as points. */
  private static final int MOST_SHARED_COLUMNS = 3;

  /** Annotations stand among so many vectors before the data, or after it. */
  private static final int EDGE = 64;

  /** Most genes have between these shares of G and C. */
  private static final double LEAST_GC = 0.2;

  private static final double MOST_GC = 0.8;

  private Annotations() {}

  /** Takes two files whose rows are matched. */
  public static void warn(Operand cone, Operand points, ReadSettings settings) {
    if (!settings.detectsRowLabels) {
      return;
    }
    Set<String> shared = shared(cone.matrix(), points.matrix());
    for (String name : shared) {
      settings.warn(
          points.file(),
          0,
          Quoting.quote(name)
              + " is the same here as among the generators; if it only describes the "
              + points.entries()
              + ", name it to --skip-generators and --skip-points");
    }
    // What was chosen by name is meant as data.
    if (settings.generators.isEmpty()) {
      warnOfNamed(cone, "generator", shared, settings);
    }
    if (settings.points.isEmpty()) {
      warnOfNamed(points, "point", shared, settings);
    }
  }

  private static Set<String> shared(LabelledMatrix cone, LabelledMatrix points) {
    List<String> names = points.names();
    if (names.size() < 2 || cone.names().isEmpty()) {
      return Set.of();
    }
    Set<String> both = new LinkedHashSet<>(names);
    both.retainAll(new HashSet<>(cone.names()));
    if (both.size() > MOST_SHARED_COLUMNS || both.size() == names.size()) {
      return Set.of();
    }
    Set<String> same = new LinkedHashSet<>();
    for (String name : both) {
      if (Arrays.equals(
          points.entries().values(names.indexOf(name)),
          cone.entries().values(cone.names().indexOf(name)))) {
        same.add(name);
      }
    }
    return same;
  }

  private static void warnOfNamed(
      Operand file, String noun, Set<String> warnedOf, ReadSettings settings) {
    LabelledMatrix matrix = file.matrix();
    if (matrix.doubts() == null || matrix.labels().isEmpty() || matrix.size() < 2) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (int j = 0; j < matrix.size(); j++) {
      boolean nearEdge = j < EDGE || j >= matrix.size() - EDGE;
      if (nearEdge
          && !warnedOf.contains(file.name(j))
          && describesRows(file.name(j), matrix.entries().values(j))) {
        names.add(file.name(j));
      }
    }
    if (!names.isEmpty()) {
      boolean one = names.size() == 1;
      settings.warn(
          file.file(),
          0,
          String.join(", ", names.stream().map(Quoting::quote).toList())
              + (one ? " is read as a " + noun + "; if it" : " are read as " + noun + "s; if they")
              + (one ? " only describes the " : " only describe the ")
              + file.entries()
              + (one ? ", name it" : ", name them")
              + " to --skip-"
              + noun
              + "s");
    }
  }

  /** The values must suit the name, since a sample may be called End, and a type of cell GC. */
  private static boolean describesRows(String name, double[] values) {
    if (HeadingWords.namesLocus(name)) {
      return Arrays.stream(values).noneMatch(value -> Math.abs(value % 1) > 0);
    } else if (HeadingWords.namesGcContent(name)) {
      return isMostlyWithin(values, LEAST_GC, MOST_GC)
          || isMostlyWithin(values, 100 * LEAST_GC, 100 * MOST_GC);
    }
    return HeadingWords.namesLength(name);
  }

  private static boolean isMostlyWithin(double[] values, double least, double most) {
    return 2 * Arrays.stream(values).filter(value -> least <= value && value <= most).count()
        > values.length;
  }
}
