package dev.bicone.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters. A byte-order mark decides the encoding, then the options, then the zero
 * bytes of UTF-16. Otherwise it is UTF-8, where a byte that cannot be is read as Windows-1252.
 */
public final class DecodedText extends Reader {
  /** The characters that {@link #sample} shows: enough to get past an instrument's preamble. */
  public static final int SAMPLE_SIZE = 1 << 16;

  /** Enough to tell the zero bytes of UTF-16 from those that pad a title. */
  private static final int TELLING_BYTES = 512;

  /** One byte in eight of binary data is a control code; a padded title has a few at most. */
  private static final int CHARACTERS_PER_CONTROL = 100;

  private final Input input;
  private final CharsetDecoder decoder;
  private final boolean guessed;
  private final ByteBuffer bytes = ByteBuffer.allocate(Input.BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(SAMPLE_SIZE).flip();
  private final String sample;
  private boolean ended;
  private boolean legacy;

  public DecodedText(Input input) throws IOException {
    this.input = input;
    Charset known = encoding(input.peek(TELLING_BYTES), input.options().encoding);
    guessed = known == null;
    decoder = (known == null ? UTF_8 : known).newDecoder();
    decode();
    if (chars.hasRemaining() && chars.get(0) == '\ufeff') {
      chars.position(1);
    }
    sample = chars.toString();
    if (sample.indexOf('\0') >= 0 && isBinary(sample)) {
      throw input.error(0, "this is neither text nor a binary format that Bicone reads");
    }
  }

  private static boolean isBinary(String sample) {
    int controls = 0;
    for (int i = 0; i < sample.length(); i++) {
      char c = sample.charAt(i);
      controls += c > 0 && c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
    }
    return controls * CHARACTERS_PER_CONTROL > sample.length()
        || (sample.indexOf('\n') < 0 && sample.indexOf('\r') < 0);
  }

  private static @Nullable Charset encoding(String start, @Nullable Charset chosen) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    } else if (start.startsWith("\357\273\277")) {
      return UTF_8;
    } else if (chosen != null) {
      return chosen;
    }
    // UTF-16 has a zero beside each digit, and always on the same side.
    int balance = 0;
    for (int i = start.indexOf('\0'); i >= 0; i = start.indexOf('\0', i + 1)) {
      balance += i % 2 == 0 ? 1 : -1;
    }
    if (8 * Math.abs(balance) <= start.length()) {
      return null;
    }
    return balance > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Returns whether a byte so far had to be read as Windows-1252. */
  public boolean isLegacy() {
    return legacy;
  }

  /** Warns if the encoding was a guess, which matters only where a file has names. */
  public void warnOfLegacyEncoding() {
    if (legacy) {
      input.warn(0, "not UTF-8, so names are read as Windows-1252; --encoding names another");
    }
  }

  /** Returns the start of the text, whatever has been read since. */
  public String sample() {
    return sample;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void decode() throws IOException {
    chars.clear();
    while (chars.hasRemaining()) {
      CoderResult result = decoder.decode(bytes, chars, ended);
      if (result.isOverflow() || !chars.hasRemaining() || (result.isUnderflow() && ended)) {
        break;
      } else if (result.isError()) {
        chars.put(legacyCharacter());
      } else {
        bytes.compact();
        int read = input.bytes().read(bytes.array(), bytes.position(), bytes.remaining());
        ended = read < 0;
        bytes.position(bytes.position() + Math.max(read, 0)).flip();
      }
    }
    chars.flip();
  }

  private char legacyCharacter() throws BadFileException {
    if (!guessed) {
      throw input.error(0, "the text is not valid " + decoder.charset().name());
    }
    legacy = true;
    return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")).charAt(0);
  }

  /** Returns whether a character is space, or one of the invisible marks that editors leave. */
  public static boolean isBlank(char c) {
    return c <= ' '
        ? c == ' ' || c == '\t' || c == '\f' || c == 0x1a
        : c >= 0xa0 && (Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff);
  }

  @Override
  public void close() {
    // The input owns the file.
  }
}
