package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bicone.lp.LinearProgram;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.io.TempDir;

/** A folder of test files, with options that collect warnings. */
abstract class Workspace {
  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();
  ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);

  String file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content).toString();
  }

  String file(String name, String content) throws IOException {
    return file(name, content.getBytes(UTF_8));
  }

  Matrix matrix(String content) throws IOException {
    return Matrix.read(file("matrix.txt", content), options);
  }

  Matrix matrix(byte[] content) throws IOException {
    return Matrix.read(file("matrix.bin", content), options);
  }

  LinearProgram program(String content) throws IOException {
    return Programs.read(file("model", content), options);
  }

  AbstractThrowableAssert<?, ?> refusedMatrix(String content) {
    return assertThatThrownBy(() -> matrix(content)).isInstanceOf(FormatException.class);
  }

  AbstractThrowableAssert<?, ?> refusedMatrix(byte[] content) {
    return assertThatThrownBy(() -> matrix(content)).isInstanceOf(FormatException.class);
  }

  AbstractThrowableAssert<?, ?> refusedProgram(String content) {
    return assertThatThrownBy(() -> program(content)).isInstanceOf(FormatException.class);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  static byte[] join(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  static byte[] npy(String type, boolean fortran, String shape, byte[] data) {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    return join(
        ("\223NUMPY\1\0" + (char) header.length() + "\0" + header).getBytes(ISO_8859_1), data);
  }

  /** Returns a program in one line: the objective, the rows and the bounds. */
  static String describe(LinearProgram program) {
    StringBuilder text = new StringBuilder(program.isMaximized() ? "max" : "min");
    List<String> names = program.columnNames();
    for (int j = 0; j < program.columns(); j++) {
      text.append(" " + program.cost(j) + "*" + names.get(j));
    }
    text.append(" " + program.constant());
    for (int i = 0; i < program.rows(); i++) {
      text.append("; " + program.rowNames().get(i) + ":");
      program.forEachEntry(i, (j, value) -> text.append(" " + value + "*" + names.get(j)));
      text.append(" [" + program.rowLower(i) + " " + program.rowUpper(i) + "]");
    }
    for (int j = 0; j < program.columns(); j++) {
      text.append(
          "; " + names.get(j) + " [" + program.columnLower(j) + " " + program.columnUpper(j) + "]");
    }
    return text.toString().replaceAll("\\.0\\b", "").replace("Infinity", "inf");
  }
}
