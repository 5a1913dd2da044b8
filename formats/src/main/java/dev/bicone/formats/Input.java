package dev.bicone.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** An open source: its bytes after any gzip, its limits, and the voice of its messages. */
final class Input implements Closeable {
  static final int BUFFER_SIZE = 1 << 16;

  /** No data stands behind the other side of a matrix without rows or without columns. */
  private static final int LONGEST_EMPTY = 1 << 20;

  private final Source source;
  private final ReadOptions options;
  private final InputStream file;
  private final long fileSize;
  private final CountingStream raw;
  private final Heap heap = new Heap();
  private InputStream bytes;
  private @Nullable GZIPInputStream gzip;

  private Input(Source source, ReadOptions options, InputStream file, long fileSize) {
    this.source = source;
    this.options = options;
    this.file = file;
    this.fileSize = fileSize;
    this.raw = new CountingStream(file);
    this.bytes = new BufferedInputStream(raw, BUFFER_SIZE);
  }

  static Input open(Source source, ReadOptions options) throws IOException {
    long size = source.size();
    return open(source, options, source.open(), size);
  }

  static Input open(Source source, ReadOptions options, InputStream file, long size)
      throws IOException {
    Input input = new Input(source, options, file, size);
    try {
      if (input.peek(2).equals("\037\213")) {
        GZIPInputStream gzip = new GZIPInputStream(input.bytes, BUFFER_SIZE);
        input.gzip = gzip;
        input.bytes = new BufferedInputStream(input.limit(gzip, 0), BUFFER_SIZE);
      }
      return input;
    } catch (IOException e) {
      input.close();
      throw e;
    }
  }

  /** Holds bytes that were decompressed from this file to the limit on expansion. */
  Expansion limit(InputStream expanded, long earlier) {
    return new Expansion(source.name(), raw, expanded, earlier);
  }

  Source source() {
    return source;
  }

  ReadOptions options() {
    return options;
  }

  InputStream bytes() {
    return bytes;
  }

  /** Returns up to so many of the next bytes, one a character, and leaves them unread. */
  String peek(int count) throws IOException {
    bytes.mark(count);
    byte[] start = bytes.readNBytes(count);
    bytes.reset();
    return new String(start, ISO_8859_1);
  }

  /** Returns whether the content's length is known, so that {@link #believe} proves a claim. */
  boolean isMeasured() {
    return gzip == null && fileSize >= 0;
  }

  /** Refuses a header's size if the file is too short for it, or it is past a limit. */
  void believe(long line, long rows, long columns, double leastBytes) throws FormatException {
    String claim = "the header claims " + rows + " x " + columns;
    if (isMeasured() && leastBytes > fileSize) {
      throw error(line, claim + " with more entries than the file's " + fileSize + " bytes hold");
    }
    int longest = rows == 0 || columns == 0 ? LONGEST_EMPTY : Heap.LONGEST_ARRAY;
    if (Math.max(rows, columns) > longest) {
      throw error(line, claim + ", past the limit of " + longest + " rows or columns");
    }
  }

  /** Refuses data that is going to take more memory than there is. */
  void reserve(double total) throws FormatException {
    if (!heap.holds(total)) {
      throw error(0, Heap.shortage(total));
    }
  }

  /** Refuses data that has outgrown the memory, judging its full size by the part read so far. */
  void account(double soFar) throws FormatException {
    if (!heap.holds(soFar)) {
      throw error(
          0, fileSize > 0 ? Heap.shortage(soFar * fileSize / raw.count()) : Heap.exhaustion());
    }
  }

  /** Returns an error at a line, or of the whole file for line 0. */
  FormatException error(long line, String reason) {
    return new FormatException(source.name(), line, reason);
  }

  void warn(long line, String reason) {
    options.warn(FormatException.message(source.name(), line, reason));
  }

  @Override
  public void close() throws IOException {
    if (gzip != null) {
      gzip.close();
    }
    if (source.path() != null) {
      file.close();
    }
  }
}
