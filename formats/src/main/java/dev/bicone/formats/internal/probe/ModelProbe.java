package dev.bicone.formats.internal.probe;

import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.ReadSettings;
import dev.bicone.formats.internal.io.Source;
import dev.bicone.formats.internal.text.DecodedText;
import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/**
 * Looks into a file that may be a model. The answer is no for a pipe, which cannot be read twice,
 * and for a file that cannot be read as text, of which its reader will say more.
 */
public final class ModelProbe {
  /** A comment or a first keyword of MPS, CPLEX LP or lp_solve. */
  private static final Pattern OPENING =
      Pattern.compile(
          "\\s*+(?:[*\\\\]|/[*/]|(?:name|rows|obj(?:sense?|name)?|m(?:in|ax)(?:imi[sz]e|imum)?)(?:[\\s:\\\\]|$))",
          Pattern.CASE_INSENSITIVE);

  private ModelProbe() {}

  /** Returns whether the file begins as a model does, whatever faults follow. */
  public static boolean beginsAsModel(String file) {
    try (Input input = open(file)) {
      return OPENING.matcher(new DecodedText(input).sample()).lookingAt();
    } catch (IOException unread) {
      return false;
    }
  }

  /** Returns whether the file is in a code page, and not in Unicode. */
  public static boolean isInCodePage(String file) {
    try (Input input = open(file)) {
      DecodedText text = new DecodedText(input);
      text.transferTo(Writer.nullWriter());
      return text.isLegacy();
    } catch (IOException unread) {
      return false;
    }
  }

  private static Input open(String file) throws IOException {
    Source source = Source.parse(file);
    if (source.size() < 0) {
      throw new IOException(source.name() + " is not a regular file");
    }
    return Input.open(source, new ReadSettings(warning -> {}));
  }
}
