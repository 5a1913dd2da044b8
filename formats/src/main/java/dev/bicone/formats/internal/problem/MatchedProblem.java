package dev.bicone.formats.internal.problem;

import dev.bicone.formats.internal.image.BandFacts;
import dev.bicone.formats.internal.image.ImageCube;
import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.HeapBudget;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.matching.Annotations;
import dev.bicone.formats.internal.matching.AxisDetector;
import dev.bicone.formats.internal.matching.NameFilter;
import dev.bicone.formats.internal.matching.NumericAxis;
import dev.bicone.formats.internal.matching.Operand;
import dev.bicone.formats.internal.matching.Resampler;
import dev.bicone.formats.internal.matching.RowMatcher;
import dev.bicone.formats.internal.matching.ScaleColumns;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.MissingValues;
import dev.bicone.formats.internal.matrix.VectorArrays;
import dev.bicone.formats.internal.text.Decimals;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Generators and points with their labels settled, their rows in one order, and their gaps checked.
 */
public final class MatchedProblem {
  private final ReadSettings settings;
  private final Operand cone;
  private final Operand points;
  private final @Nullable ImageCube image;
  private final String description;
  private final int rowsLeftOut;

  /**
   * Takes one file of generators, or the files of a folder; and for an image, no points but its
   * bands.
   */
  public MatchedProblem(
      String coneName,
      List<Operand> files,
      Operand points,
      @Nullable ImageCube image,
      ReadSettings settings)
      throws BadFileException {
    this.settings = settings;
    this.points = points;
    this.image = image;
    Operand first = files.get(0);
    settleLabels(first);
    boolean finite = true;
    for (Operand file : files) {
      finite &= MissingValues.screen(file.file(), file.matrix(), settings);
    }
    boolean pointsFinite = MissingValues.screen(points.file(), points.matrix(), settings);
    String read =
        "read "
            + coneName
            + " as "
            + (first.file().equals(coneName)
                ? describe(first, "generator")
                : counted(files.size(), "generator") + ", one in each file")
            + " and "
            + points.file()
            + " as "
            + (image == null ? describe(points, "point") : describe(image));
    int offered = settings.resamples ? points.rowsRead() : first.rowsRead();
    String how;
    if (settings.resamples) {
      cone = new Operand(coneName, Resampler.resample(files, points, settings));
      how = "with the generators interpolated at their labels";
    } else {
      cone = first;
      alignWithBands();
      how = new RowMatcher(cone, points, settings).match();
    }
    int matched = dimension();
    dropBadBands();
    int good = dimension();
    if (!finite) {
      MissingValues.require(cone.file(), cone.matrix(), settings.skipsMissing);
      dropGapsOfCone();
    }
    if (!pointsFinite) {
      MissingValues.require(points.file(), points.matrix(), settings.skipsMissing);
    }
    rowsLeftOut = Math.max(cone.rowsRead(), points.rowsRead()) - dimension();
    StringJoiner dropped = new StringJoiner(", ", "; left out: ", "").setEmptyValue("");
    note(
        dropped,
        rowsLeftOut - (matched - dimension()),
        settings.resamples ? " beyond a generator's range" : " that only one file has");
    note(dropped, matched - good, " marked as bad");
    note(dropped, good - dimension(), " missing in the generators");
    description = read + "; " + counted(dimension(), entry(points)) + " " + how + dropped;
    warnOfFewRows(offered);
    Annotations.warn(cone, points, settings);
    double bytes = HeapBudget.denseBytes(dimension(), points.matrix().size());
    if (points.matrix().isSparse() && !new HeapBudget().holds(bytes)) {
      throw points.error(HeapBudget.shortage(bytes));
    }
  }

  public Operand cone() {
    return cone;
  }

  public Operand points() {
    return points;
  }

  public @Nullable ImageCube image() {
    return image;
  }

  public ReadSettings settings() {
    return settings;
  }

  public String description() {
    return description;
  }

  public int rowsLeftOut() {
    return rowsLeftOut;
  }

  private int dimension() {
    return points.matrix().dimension();
  }

  private void settleLabels(Operand generators) throws BadFileException {
    if (!settings.resamples || points.matrix().size() > 2) {
      points.turnIfSingle(generators.matrix().dimension());
    }
    if (settings.resamples) {
      ScaleColumns.findAxis(generators, settings);
      ScaleColumns.findAxis(points, settings);
      AxisDetector.force(generators);
      AxisDetector.force(points);
    } else {
      AxisDetector.settle(generators, points, settings);
    }
    if (image != null && settings.points.size() + settings.skippedPoints.size() > 0) {
      throw points.error("the pixels of an image cannot be chosen by name");
    }
    choose(generators, "generator", settings.generators, settings.skippedGenerators);
    choose(points, "point", settings.points, settings.skippedPoints);
  }

  private void choose(Operand file, String noun, List<String> wanted, List<String> skipped)
      throws BadFileException {
    ScaleColumns.dropRepeatedAxes(file, settings);
    NameFilter.apply(file, noun, wanted, skipped);
    ScaleColumns.warnOfOthers(file, noun, settings);
  }

  /**
   * Generators may lack an image's bad bands, and may call its bands by names and not wavelengths.
   */
  private void alignWithBands() {
    if (image == null) {
      return;
    }
    NumericAxis axis = NumericAxis.of(cone.matrix().rows());
    if (axis == null || axis.isCount()) {
      points.relabel(LabelSet.NONE);
    }
    if (cone.matrix().dimension() == dimension() - image.facts().bad().cardinality()) {
      points.keepRows(goodBands(image));
    }
  }

  private int[] goodBands(ImageCube cube) {
    int[] bands = points.origins();
    BitSet good = new BitSet();
    for (int i = 0; i < bands.length; i++) {
      good.set(i, !cube.facts().bad().get(bands[i]));
    }
    return good.stream().toArray();
  }

  private void dropBadBands() throws BadFileException {
    if (image != null && !image.facts().bad().isEmpty()) {
      keep(goodBands(image), points, "every band that the generators have is marked as bad");
    }
  }

  private void dropGapsOfCone() throws BadFileException {
    VectorArrays entries = cone.matrix().entries();
    BitSet whole = new BitSet();
    whole.set(0, dimension());
    for (int j = 0; j < entries.size(); j++) {
      for (int k = 0; k < entries.values(j).length; k++) {
        if (Double.isNaN(entries.values(j)[k])) {
          whole.clear(entries.index(j, k));
        }
      }
      if (whole.isEmpty()) {
        String name =
            cone.matrix().names().isEmpty()
                ? String.valueOf(j)
                : Quoting.quote(cone.matrix().names().get(j));
        throw cone.error(
            "with the gaps of generator "
                + name
                + ", no row is left; --skip-generators leaves it out");
      }
    }
    keep(whole.stream().toArray(), cone, "no row is left");
  }

  private void keep(int[] rows, Operand culprit, String ifNone) throws BadFileException {
    if (rows.length == 0) {
      throw culprit.error(ifNone);
    }
    cone.keepRows(rows);
    points.keepRows(rows);
  }

  private void warnOfFewRows(int offered) {
    int generators = cone.matrix().size();
    // A wide library has fewer rows than generators from the start, and is meant to.
    if (dimension() < offered
        && (2 * dimension() < offered
            ? !settings.resamples || dimension() < generators
            : dimension() < generators && offered >= generators)) {
      settings.warn(
          cone.file(),
          0,
          "only "
              + dimension()
              + " of "
              + offered
              + " "
              + cone.entries()
              + " are left for "
              + counted(generators, "generator")
              + (dimension() < generators ? ", too few to tell them apart" : ""));
    }
  }

  private static void note(StringJoiner notes, int count, String why) {
    if (count > 0) {
      notes.add(count + why);
    }
  }

  private String entry(Operand file) {
    return image != null && file.equals(points)
        ? "band"
        : file.matrix().inRows() ? "column" : "row";
  }

  private String describe(Operand file, String noun) {
    LabelledMatrix matrix = file.matrix();
    StringJoiner titles = new StringJoiner(", ");
    for (LabelSet set : matrix.rows().all()) {
      if (!set.title().isEmpty()) {
        titles.add(Quoting.quote(set.title()));
      }
    }
    String labels =
        matrix.labels().isEmpty()
            ? "no labels"
            : titles.length() > 0
                ? "labels in " + titles
                : "labels such as " + Quoting.quote(matrix.labels().get(0));
    return counted(matrix.size(), (matrix.names().isEmpty() ? "" : "named ") + noun)
        + " of "
        + counted(matrix.dimension(), entry(file))
        + " ("
        + labels
        + ")";
  }

  private static String describe(ImageCube image) {
    BandFacts facts = image.facts();
    ImageCube.Size size = image.size();
    return size.lines()
        + " x "
        + size.samples()
        + " pixels of "
        + counted(size.bands(), "band")
        + " ("
        + (facts.labels().isEmpty() ? "no wavelengths" : "with wavelengths")
        + (facts.calibration() == null ? "" : ", scaled as its header says")
        + (Double.isNaN(facts.noData()) ? "" : ", no-data value " + Decimals.format(facts.noData()))
        + ")";
  }

  static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
