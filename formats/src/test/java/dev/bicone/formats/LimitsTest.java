package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The module's tests run in a heap of 256 MB, from which these limits follow. */
class LimitsTest extends Workspace {
  private static byte[] bomb(String start, String unit) throws IOException {
    byte[] member = gzip(unit.repeat((1 << 22) / unit.length()).getBytes(ISO_8859_1));
    ByteArrayOutputStream bomb = new ByteArrayOutputStream();
    bomb.write(gzip(start.getBytes(ISO_8859_1)));
    for (int k = 0; k < 100; k++) {
      bomb.write(member);
    }
    return bomb.toByteArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ''                                      | /        | expands past the limit
      1,2/                                    | '# x/'   | expands past the limit
      ''                                      | 0,       | line is longer than the limit
      ''                                      | 7        | a cell is longer
      ''                                      | title/   | lines are not numbers
      ''                                      | 0,0,0,0/ | expands past the limit
      ''                                      | a,0/     | needs about
      %%MatrixMarket matrix array real general/ | 7      | line is longer than the limit
      """)
  void aMatrixBombIsRefused(String start, String unit, String message) throws IOException {
    refusedMatrix(bomb(start.replace('/', '\n'), unit.replace('/', '\n')))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"NAME/,* x/,expands past the limit", "min/x/st/,x>1/,needs about"})
  void aModelBombIsRefused(String start, String unit, String message) throws IOException {
    String source = file("model.gz", bomb(start.replace('/', '\n'), unit.replace('/', '\n')));
    assertThatThrownBy(() -> Programs.read(source, options)).hasMessageContaining(message);
  }

  @Test
  void aBombInsideAMatlabFileIsRefused() throws IOException {
    byte[] sparse = MatrixFormatsTest.sparseMat();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(sparse, 128, sparse.length - 128);
      for (int k = 0; k < 20; k++) {
        out.write(new byte[1 << 20]);
      }
    }
    byte[] start =
        ByteBuffer.allocate(136).put(sparse, 0, 128).putInt(15).putInt(packed.size()).array();
    refusedMatrix(join(start, packed.toByteArray())).hasMessageContaining("expands past the limit");
  }

  @Test
  void aMatrixThatCannotFitIsRefusedWithItsSize() throws IOException {
    refusedMatrix(gzip(npy("<f8", false, "16384, 16384", new byte[8])))
        .hasMessageContaining("needs about 2.0 GB")
        .hasMessageMatching(".* -Xmx3[0-9]{3}m");
    refusedMatrix("%%MatrixMarket matrix coordinate real general\n1 1073741824 1\n1 1 1\n")
        .hasMessageContaining("needs about 64.0 GB");
  }

  @Test
  void sparsePointsThatCannotBeExpandedAreRefused() throws IOException {
    String vast =
        file("vast.mtx", "%%MatrixMarket matrix coordinate real general\n1073741824 1 1\n1 1 1\n");
    assertThatThrownBy(() -> ConeProblem.read(vast, vast, options)).hasMessageContaining("8.0 GB");
  }
}
