package dev.bicone.formats.internal.problem;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.io.Source;
import dev.bicone.formats.internal.matching.AxisDetector;
import dev.bicone.formats.internal.matching.NameFilter;
import dev.bicone.formats.internal.matching.Operand;
import dev.bicone.formats.internal.matching.ScaleColumns;
import dev.bicone.formats.internal.matrix.LabelSet;
import dev.bicone.formats.internal.matrix.LabelledMatrix;
import dev.bicone.formats.internal.matrix.VectorArrays;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;

/** A folder in which each file is one spectrum, named after it and on its own axis. */
final class SpectraFolder {
  private SpectraFolder() {}

  /**
   * Reads the chosen files in the order of their names, less the file that is given beside them.
   */
  static List<Operand> read(
      Source folder,
      Source beside,
      String noun,
      List<String> wanted,
      List<String> skipped,
      ReadSettings settings)
      throws BadFileException {
    List<Path> files = list(folder, beside);
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
      names.add(name.replaceFirst("(?<=.)\\.[A-Za-z]\\w*$", ""));
    }
    if (new HashSet<>(names).size() < names.size()) {
      names = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    }
    ReadSettings columns = settings.copy();
    columns.vectorsInRows = false;
    List<Operand> spectra = new ArrayList<>();
    for (int k : NameFilter.choose(folder.name(), noun, names, wanted, skipped)) {
      Source source = new Source(files.get(k).toString(), files.get(k), null);
      Operand file = new Operand(source.name(), new ContentReader().readMatrix(source, columns));
      AxisDetector.force(file);
      if (file.matrix().labels().isEmpty()) {
        throw file.error(
            "a spectrum in a folder needs a column for its axis, and one for its values");
      }
      VectorArrays values = takeValues(file, columns);
      file.replace(
          new LabelledMatrix(
              values,
              LabelSet.of("", List.of(names.get(k))),
              file.matrix().rows(),
              settings.vectorsInRows,
              null));
      spectra.add(file);
    }
    return spectra;
  }

  private static List<Path> list(Source folder, Source beside) throws BadFileException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> all =
        Files.newDirectoryStream(Objects.requireNonNull(folder.path()))) {
      for (Path file : all) {
        boolean aside =
            String.valueOf(file.getFileName())
                .matches("(?is)(?:[._~]|readme|licen[cs]e|thumbs\\.db|desktop\\.ini).*");
        if (!aside
            && Files.isRegularFile(file)
            && !(beside.size() >= 0
                && Files.isSameFile(file, Objects.requireNonNull(beside.path())))) {
          files.add(file);
        }
      }
    } catch (IOException e) {
      throw BadFileException.of(folder.name(), e);
    }
    if (files.isEmpty()) {
      throw new BadFileException(folder.name(), 0, "there is no spectrum in this folder");
    }
    Collections.sort(files);
    return files;
  }

  /** Returns the spectrum, and takes a scale in the place of an axis that only numbers the rows. */
  private static VectorArrays takeValues(Operand file, ReadSettings settings)
      throws BadFileException {
    String wanted = settings.valueColumn;
    VectorArrays chosen =
        wanted == null ? null : file.matrix().entries().subset(new int[] {columnOf(file, wanted)});
    if (file.matrix().rows().isRowNumbers()) {
      ScaleColumns.findAxis(file, settings);
    }
    return chosen != null ? chosen : file.matrix().entries().subset(new int[] {0});
  }

  private static int columnOf(Operand file, String wanted) throws BadFileException {
    file.adoptPossibleNames();
    int found = file.matrix().names().indexOf(wanted);
    // The axis is column 1.
    found = found < 0 && wanted.matches("\\d{1,9}") ? Integer.parseInt(wanted) - 2 : found;
    if (found < 0 || found >= file.matrix().size()) {
      List<String> names = file.matrix().names();
      throw file.error(
          "it has no column of values "
              + Quoting.quote(wanted)
              + "; they are 2 to "
              + (file.matrix().size() + 1)
              + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")"));
    }
    return found;
  }
}
