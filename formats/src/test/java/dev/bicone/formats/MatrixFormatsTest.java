package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Each format holds the matrix with rows (1, 2, 0) and (0, 5, 6). */
class MatrixFormatsTest extends Workspace {
  private static final double[][] ROWS = {{1, 2, 0}, {0, 5, 6}};
  private static final double[][] COLUMNS = {{1, 0}, {2, 5}, {0, 6}};
  private static final String BANNER = "%%MatrixMarket matrix ";
  private static final String OCTAVE = "# Created by Octave\n# name: G\n# type: ";

  private void assertHoldsTheMatrix(String source) throws IOException {
    assertThat(Matrix.read(source, options).toArrays()).isDeepEqualTo(COLUMNS);
    assertThat(Matrix.read(source, options.withVectorsInRows(true)).toArrays()).isDeepEqualTo(ROWS);
  }

  private void assertHoldsTheMatrix(byte[] content) throws IOException {
    assertHoldsTheMatrix(file("plain", content));
    assertHoldsTheMatrix(file("packed", gzip(content)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        BANNER + "array real general\n% note\n\n2 3\n1\n0\n2\n5\n0\n6\n",
        "% a comment first\n" + BANNER + "ARRAY integer General\r\n2 3\r\n1 0\r\n2 5\r\n0 6",
        BANNER + "coordinate real general\n2 3 4\n2 3 6\n2 2 .5D1\n1 2 2\n1 1 1\n",
        OCTAVE + "matrix\n# rows: 2\n# columns: 3\n 1 2 0\n 0 5 6\n\n\n",
        OCTAVE + "int32 matrix\n# ndims: 2\n 2 3\n 1\n 0\n 2\n 5\n 0\n 6\n",
        OCTAVE + "sparse matrix\n# nnz: 4\n# rows: 2\n# columns: 3\n1 1 1\n1 2 2\n2 2 5\n2 3 6\n",
        """
        # name: s
        # type: scalar struct
        # ndims: 2
         1 1
        # length: 1
        # name: member
        # type: scalar
        7
        # name: G
        # type: matrix
        # rows: 2
        # columns: 3
         1 2 0
         0 5 6
        """
      })
  void textFormats(String content) throws IOException {
    assertHoldsTheMatrix(content.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      array real symmetric/2 2/1/2/3                  | [[1.0, 2.0], [2.0, 3.0]]
      array real skew-symmetric/2 2/4                 | [[0.0, 4.0], [-4.0, 0.0]]
      coordinate real skew-symmetric/2 2 1/2 1 4      | [[0.0, 4.0], [-4.0, 0.0]]
      coordinate pattern symmetric/2 2 2/2 1/2 2      | [[0.0, 1.0], [1.0, 1.0]]
      coordinate integer general/1 1 2/1 1 2/1 1 3    | [[5.0]]
      """)
  void matrixMarketKinds(String content, String columns) throws IOException {
    Matrix matrix = matrix(BANNER + content.replace('/', '\n'));
    assertThat(Arrays.deepToString(matrix.toArrays())).isEqualTo(columns);
    assertThat(matrix.toCone().isSparse()).isEqualTo(content.startsWith("coordinate"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      coordinate real general/2 2 3/1 1 1                 | line 3: the file ends after 1 of 3 entries
      coordinate real general/2 2 1/3 1 1                 | line 3: row "3" is not one of 1 to 2
      coordinate real general/2 2 1/1 0 1                 | line 3: column "0" is not one of 1 to 2
      coordinate real general/2 2 1/1 1 nan               | line 3: "nan" is not a finite number
      coordinate complex general/1 1 1/1 1 1 1            | line 1: "complex" is not read
      coordinate real symmetric/2 3 0                     | line 2: a symmetric matrix must be square
      array real general/1 1/1/2                          | line 4: there are more entries
      array real general/2000000000 2000000000/1          | line 2: the header claims 2000000000 x
      coordinate real general/3000000000 1 1/1 1 1        | past the limit
      """)
  void matrixMarketFaults(String content, String message) {
    refusedMatrix(BANNER + content.replace('/', '\n')).hasMessageContaining(message);
  }

  @Test
  void octaveScalarsRangesAndDiagonals() throws IOException {
    String source =
        file(
            "all.txt",
            OCTAVE
                + "scalar\n7\n\n# name: r\n# type: double_range\n# base, limit, increment\n0 0.3 0.1\n"
                + "# name: D\n# type: diagonal matrix\n# rows: 2\n# columns: 2\n3\n4\n"
                + "# name: z\n# type: complex scalar\n(1,2)\n");
    assertThat(Matrix.read(source + ":G", options).toArrays()).isDeepEqualTo(new double[][] {{7}});
    assertThat(Matrix.read(source + ":r", options).toArrays())
        .isDeepEqualTo(new double[][] {{0}, {0.1}, {0.2}, {0.3}});
    assertThat(Matrix.read(source + ":D", options).toArrays())
        .isDeepEqualTo(new double[][] {{3, 0}, {0, 4}});
    assertThatThrownBy(() -> Matrix.read(source, options)).hasMessageContaining("(G, r, D)");
    assertThatThrownBy(() -> Matrix.read(source + ":z", options)).hasMessageContaining("complex");
    refusedMatrix(OCTAVE + "matrix\n# rows: 2\n# columns: 1\n1\n")
        .hasMessageContaining("ends before");
    refusedMatrix(OCTAVE + "matrix\n# rows: 1\n# columns: 1\n1\n2\n")
        .hasMessageContaining("line 7");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<f8", ">f8", "<f4", ">f4", "<f2", "<i8", ">u8", ">i4", "<u4", "<i2", ">u2", "|i1", "|u1"
      })
  void npyInEitherOrder(String type) throws IOException {
    assertHoldsTheMatrix(npy(type, false, "2, 3", encode(type, 1, 2, 0, 0, 5, 6)));
    assertHoldsTheMatrix(npy(type, true, "2, 3", encode(type, 1, 0, 2, 5, 0, 6)));
  }

  private static byte[] encode(String type, int... values) {
    short[] halves = {0, 0x3c00, 0x4000, 0x4200, 0x4400, 0x4500, 0x4600};
    ByteBuffer data = ByteBuffer.allocate(values.length * (type.charAt(2) - '0'));
    data.order(type.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int value : values) {
      switch (type.substring(1)) {
        case "f8" -> data.putDouble(value);
        case "f4" -> data.putFloat(value);
        case "f2" -> data.putShort(halves[value]);
        case "i8", "u8" -> data.putLong(value);
        case "i4", "u4" -> data.putInt(value);
        case "i2", "u2" -> data.putShort((short) value);
        default -> data.put((byte) value);
      }
    }
    return data.array();
  }

  @ParameterizedTest
  @CsvSource({
    "|i1,-1",
    "|u1,255",
    "<i2,-1",
    "<u2,65535",
    "<i4,-1",
    "<u4,4294967295",
    "<i8,-1",
    "<u8,18446744073709551615"
  })
  void npyIntegersKeepTheirSign(String type, double value) throws IOException {
    assertThat(matrix(npy(type, false, "2,", encode(type, -1, 0))).toArrays())
        .isDeepEqualTo(new double[][] {{value, 0}});
  }

  @Test
  void npyFaults() throws IOException {
    byte[] nan = ByteBuffer.allocate(16).putDouble(1).putDouble(Double.NaN).array();
    refusedMatrix(npy(">f8", false, "1, 2", nan)).hasMessageContaining("row 1, column 2");
    refusedMatrix(npy("<f8", false, "3, 1", new byte[16])).hasMessageContaining("cut short");
    refusedMatrix(npy("<f8", false, "1, 1", new byte[16])).hasMessageContaining("more data");
    refusedMatrix(npy("<f8", false, "9000, 9000", new byte[8])).hasMessageContaining("claims");
    refusedMatrix(npy("<f8", false, "2000000000, 0", new byte[0])).hasMessageContaining("limit");
    refusedMatrix(npy("<f8", false, "1, 1, 1", new byte[8])).hasMessageContaining("3 dimensions");
    refusedMatrix(npy("|O", false, "1, 1", new byte[8])).hasMessageContaining("\"|O\"");
    refusedMatrix(npy("<c16", false, "1, 1", new byte[16])).hasMessageContaining("\"<c16\"");
  }

  static byte[] mat(MatFile file, int deflation, ByteOrder order) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 12);
    try (Sink sink = Sinks.wrap(buffer).order(order)) {
      Mat5.newWriter(sink).setDeflateLevel(deflation).writeMat(file);
    }
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  static MatFile matFile(MatlabType type) {
    us.hebi.matlab.mat.types.Matrix matrix = Mat5.newMatrix(2, 3, type);
    for (int k = 0; k < 6; k++) {
      matrix.setDouble(k, COLUMNS[k / 2][k % 2]);
    }
    return Mat5.newMatFile().addArray("title", Mat5.newString("spectra")).addArray("G", matrix);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Double", "Single", "Int16", "UInt8", "Int64"})
  void matlabPlainAndCompressed(MatlabType type) throws IOException {
    assertHoldsTheMatrix(mat(matFile(type), 0, ByteOrder.nativeOrder()));
    assertHoldsTheMatrix(mat(matFile(type), 6, ByteOrder.nativeOrder()));
  }

  /** Returns a big-endian file of one sparse variable, from the words after its name. */
  static byte[] sparseMat() {
    int[] words = {
      6,
      8,
      5,
      4,
      5,
      8,
      2,
      3,
      0x10001,
      'S' << 24,
      5,
      16,
      0,
      0,
      1,
      1,
      5,
      16,
      0,
      1,
      3,
      4,
      0x40002,
      0x01020506
    };
    ByteBuffer file = ByteBuffer.allocate(136 + 4 * words.length);
    file.put(("MATLAB 5.0 MAT-file" + " ".repeat(105) + "\1\0MI").getBytes(ISO_8859_1));
    file.putInt(14).putInt(4 * words.length).asIntBuffer().put(words);
    return file.array();
  }

  @Test
  void matlabSparseStaysSparse() throws IOException {
    assertHoldsTheMatrix(sparseMat());
    assertThat(matrix(sparseMat()).isSparse()).isTrue();
  }

  @Test
  void matlabVariablesAreChosenByName() throws IOException {
    MatFile both = matFile(MatlabType.Double).addArray("p", Mat5.newScalar(4));
    String source = file("both.mat", mat(both, 6, ByteOrder.nativeOrder()));
    assertHoldsTheMatrix(source + ":G");
    assertThat(Matrix.read(source + ":p", options).toArrays()).isDeepEqualTo(new double[][] {{4}});
    assertThatThrownBy(() -> Matrix.read(source, options))
        .hasMessageContainingAll("(G, p)", "both.mat:G");
    assertThatThrownBy(() -> Matrix.read(source + ":q", options))
        .hasMessageContainingAll("\"q\"", "G, p");
    assertThatThrownBy(() -> Matrix.read(source + ":title", options)).hasMessageContaining("text");
    refusedMatrix("MATLAB 7.3" + " ".repeat(114) + "\0\2IM").hasMessageContaining("-v7");
  }

  @Test
  void gzipOfSeveralMembersComesWholeFromStandardInput() throws IOException {
    InputStream before = System.in;
    try {
      System.setIn(
          new ByteArrayInputStream(
              join(gzip("1,2,0\n".getBytes(UTF_8)), gzip("0,5,6\n".getBytes(UTF_8)))));
      assertThat(Matrix.read("-", options).toArrays()).isDeepEqualTo(COLUMNS);
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void damagedGzipIsRefused() throws IOException {
    byte[] packed = gzip("1,2\n3,4\n".getBytes(UTF_8));
    refusedMatrix(Arrays.copyOf(packed, packed.length - 4)).hasMessageContaining("cut short");
    packed[packed.length - 6] ^= 1;
    refusedMatrix(packed).hasMessageContaining("damaged");
  }
}
