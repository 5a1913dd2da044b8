package dev.bicone.formats.internal.matching;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.text.HeadingWords;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Brings the entries of generators and points into one order, or says why they do not fit. */
public final class RowMatcher {
  /** A table may have very many columns of text, and its key is among the first. */
  private static final int MOST_CHOICES = 6;

  private final Operand cone;
  private final Operand points;
  private final ReadSettings settings;

  public RowMatcher(Operand cone, Operand points, ReadSettings settings) {
    this.cone = cone;
    this.points = points;
    this.settings = settings;
  }

  /** Matches the rows, and returns how in a few words. */
  public String match() throws BadFileException {
    dropRowNumbers();
    List<String> wanted = cone.matrix().labels();
    List<String> offered = points.matrix().labels();
    if (wanted.isEmpty() || offered.isEmpty()) {
      if (cone.matrix().dimension() != points.matrix().dimension()) {
        throw points.error(
            "it has "
                + points.matrix().dimension()
                + " "
                + points.entries()
                + ", but "
                + cone.file()
                + " has "
                + cone.matrix().dimension()
                + adviceOnSizes());
      }
      return "matched by position";
    }
    if (wanted.equals(offered)
        && (cone.matrix().rows().others().isEmpty() || cone.matrix().rows().isDistinct())) {
      return "matched by label";
    }
    LabelLookup lookup = bestLookup();
    if (cone.matrix().labels().equals(points.matrix().labels())) {
      return "matched by label";
    }
    NumericAxis coneAxis = isComplete(lookup) ? null : NumericAxis.of(cone.matrix().rows());
    NumericAxis pointAxis = coneAxis == null ? null : NumericAxis.of(points.matrix().rows());
    if (coneAxis != null && pointAxis != null && !coneAxis.clashesWith(pointAxis)) {
      NumericAxis converted = coneAxis.inUnitsOf(pointAxis);
      LabelLookup byValue = new LabelLookup(spelled(converted), spelled(pointAxis), false);
      if (!isComplete(byValue) && converted.isRoundingOf(pointAxis)) {
        return "matched by label, up to rounding";
      }
      lookup = byValue.count() > lookup.count() ? byValue : lookup;
    }
    keepCommon(lookup.requireNoRepeats(cone.file(), points.file()), coneAxis, pointAxis);
    return "matched by label";
  }

  /** Row numbers match in any two files, so they do not count where other labels say more. */
  private void dropRowNumbers() {
    LabelSet wanted = cone.matrix().rows();
    LabelSet offered = points.matrix().rows();
    if (wanted.others().isEmpty() || offered.others().isEmpty()) {
      return;
    }
    LabelSet own = wanted.withoutRowNumbers();
    LabelSet other = offered.withoutRowNumbers();
    if (!(own.equals(wanted) && other.equals(offered)) && areOfOneKind(own, other)) {
      cone.relabel(own);
      points.relabel(other);
    }
  }

  private static boolean areOfOneKind(LabelSet wanted, LabelSet offered) {
    List<LabelSet> others = choices(offered, wanted);
    for (LabelSet one : choices(wanted, offered)) {
      for (LabelSet other : others) {
        boolean sameName = !one.title().isEmpty() && one.title().equalsIgnoreCase(other.title());
        if ((sameName && one.isDistinct())
            || (HeadingWords.namesScale(one.title()) && HeadingWords.namesScale(other.title()))
            || new LabelLookup(one.values(), other.values(), true).count() > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<String> spelled(NumericAxis axis) {
    List<String> labels = new ArrayList<>();
    for (double position : axis.positions()) {
      labels.add(Double.isNaN(position) ? "" : Double.toString(position));
    }
    return labels;
  }

  private boolean isComplete(LabelLookup lookup) {
    return lookup.count() == Math.max(cone.matrix().dimension(), points.matrix().dimension());
  }

  /** Tries each column of labels against each of the other file's, and keeps the best pair. */
  private LabelLookup bestLookup() {
    LabelSet wanted = cone.matrix().rows();
    LabelSet offered = points.matrix().rows();
    LabelLookup best = new LabelLookup(wanted.values(), offered.values(), settings.ignoresCase);
    List<LabelSet> others = choices(offered, wanted);
    for (LabelSet one : choices(wanted, offered)) {
      for (LabelSet other : others) {
        if (!isComplete(best) && !(one.equals(wanted) && other.equals(offered))) {
          LabelLookup lookup = new LabelLookup(one.values(), other.values(), settings.ignoresCase);
          if (lookup.count() > best.count()) {
            best = lookup;
            cone.relabel(one);
            points.relabel(other);
          }
        }
      }
    }
    return best;
  }

  private static List<LabelSet> choices(LabelSet labels, LabelSet beside) {
    List<LabelSet> choices = new ArrayList<>(List.of(labels));
    if (labels.others().isEmpty()) {
      return choices;
    }
    choices.addAll(labels.others().subList(0, Math.min(labels.others().size(), MOST_CHOICES)));
    choices.add(LabelSet.joined(labels.others().subList(0, 2)));
    // The columns that both files have, in one order.
    Map<String, LabelSet> shared = new TreeMap<>();
    for (LabelSet own : labels.others()) {
      for (LabelSet other : beside.others()) {
        if (!own.title().isEmpty() && own.title().equalsIgnoreCase(other.title())) {
          shared.put(own.title().toLowerCase(Locale.ROOT), own);
        }
      }
    }
    if (shared.size() > 1) {
      choices.add(LabelSet.joined(new ArrayList<>(shared.values())));
    }
    return choices;
  }

  private void keepCommon(
      LabelLookup lookup, @Nullable NumericAxis coneAxis, @Nullable NumericAxis pointAxis)
      throws BadFileException {
    int[] found = lookup.found();
    int common = lookup.count();
    if (!isComplete(lookup)) {
      String count =
          common
              + " of its "
              + points.matrix().dimension()
              + " "
              + points.entries()
              + " match by label the "
              + found.length
              + " of "
              + cone.file();
      String cause = cause(lookup, coneAxis, pointAxis);
      if (common == 0 || !settings.commonRows) {
        throw points.error(
            count
                + " ("
                + stray(found, common)
                + ")"
                + cause
                + (common == 0 ? "" : "; --common-rows goes on with those that match"));
      }
      settings.warn(points.file(), 0, count + "; the others are left out" + cause);
    }
    int[] coneRows = new int[common];
    int[] pointRows = new int[common];
    for (int i = 0, k = 0; i < found.length; i++) {
      if (found[i] >= 0) {
        coneRows[k] = i;
        pointRows[k++] = found[i];
      }
    }
    cone.keepRows(coneRows);
    points.keepRows(pointRows);
  }

  /** Names a label that only one file has, or one of each if they share none. */
  private String stray(int[] found, int common) {
    List<String> wanted = cone.matrix().labels();
    List<String> offered = points.matrix().labels();
    if (common == 0) {
      return "it has "
          + Quoting.quote(offered.get(0))
          + ", and the other "
          + Quoting.quote(wanted.get(0));
    }
    BitSet used = new BitSet();
    for (int i = 0; i < found.length; i++) {
      if (found[i] < 0) {
        return "it lacks " + Quoting.quote(wanted.get(i));
      }
      used.set(found[i]);
    }
    return "only it has " + Quoting.quote(offered.get(used.nextClearBit(0)));
  }

  private String cause(
      LabelLookup lookup, @Nullable NumericAxis coneAxis, @Nullable NumericAxis pointAxis) {
    LabelledMatrix a = cone.matrix();
    LabelledMatrix b = points.matrix();
    int common = lookup.count();
    int caseless = new LabelLookup(a.labels(), b.labels(), true).count() - common;
    if (caseless > 0) {
      return "; " + caseless + " differ only in letter case, which --ignore-case overlooks";
    } else if (new LabelLookup(a.labels(), b.names(), true).count() > common) {
      return "; it seems to be transposed, which --transpose points undoes";
    } else if (new LabelLookup(a.names(), b.labels(), true).count() > common) {
      return "; the generators seem to be transposed, which --transpose cone undoes";
    } else if (common == 0 && new LabelLookup(a.names(), b.names(), true).count() > 0) {
      return "; both seem to be transposed, so " + adviceOnVectors();
    } else if (coneAxis != null
        && pointAxis != null
        && coneAxis.runsOneWay()
        && pointAxis.runsOneWay()) {
      return "; its grid runs "
          + pointAxis
          + " and the other "
          + coneAxis
          + ", and --resample interpolates the generators";
    }
    boolean firstLacks =
        lookup.found()[0] < 0 && a.names().isEmpty() && common == a.dimension() - 1;
    boolean firstStray =
        b.names().isEmpty()
            && common == b.dimension() - 1
            && !a.labels().contains(b.labels().get(0));
    return firstLacks || firstStray
        ? "; if the first "
            + (b.inRows()
                ? "column holds labels, add --row-labels"
                : "row is a header of numbers, add --header")
        : "";
  }

  private String adviceOnVectors() {
    return cone.matrix().inRows() ? "leave out --vectors rows" : "add --vectors rows";
  }

  private String adviceOnSizes() {
    LabelledMatrix a = cone.matrix();
    LabelledMatrix b = points.matrix();
    String advice = "";
    if (b.size() > 0 && (a.size() == b.size() || (b.size() == 1 && a.size() == b.dimension()))) {
      advice = "; if the vectors are " + cone.entries() + ", " + adviceOnVectors();
    } else if (a.dimension() == b.size()) {
      advice = "; if only it is transposed, add --transpose points";
    } else if (a.size() == b.dimension()) {
      advice = "; if only the generators are transposed, add --transpose cone";
    }
    if (Math.abs(a.dimension() - b.dimension()) == 1
        && (a.dimension() > b.dimension() ? a : b).doubts() != null
        && (a.dimension() > b.dimension() ? a : b).names().isEmpty()) {
      advice +=
          "; if the first of them holds labels, add " + (a.inRows() ? "--row-labels" : "--header");
    }
    return hasAxis(a) && hasAxis(b)
        ? advice + "; if they are on different grids, add --resample"
        : advice;
  }

  private static boolean hasAxis(LabelledMatrix matrix) {
    boolean plain = matrix.labels().isEmpty() && matrix.size() > 1 && !matrix.isSparse();
    NumericAxis axis =
        plain ? new NumericAxis(matrix.entries().values(0), "") : NumericAxis.of(matrix.rows());
    return axis != null && axis.runsOneWay();
  }
}
