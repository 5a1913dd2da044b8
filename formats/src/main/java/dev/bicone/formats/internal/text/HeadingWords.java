package dev.bicone.formats.internal.text;

import java.util.Locale;

/** Tells from a column's name, such as {@code Wavelength (nm)}, that it holds no measurements. */
public final class HeadingWords {
  private static final String IDS =
      " id ids entrez entrezid entrezgene geneid probeid sampleid index idx ";
  private static final String SCALES =
      " wavelength wavelengths wave wavenumber wavenumbers wl wvl lambda nm nanometers nanometres um \u00b5m \u03bcm micron microns"
          + " micrometers micrometres energy ev kev shift mz theta channel band pixel date ";

  /**
   * These name a scale, but as often a quantity that is a generator, as time is in a regression.
   */
  private static final String POSSIBLE_SCALES =
      " time t tau delay frequency freq hz ppm year day depth position angle ";

  private static final String KINDS =
      " gene genes symbol name names sample samples probe feature class label type element compound"
          + " pixel spectrum row species mineral mixture marker band wavelength wavenumber description no number ";

  /** These may stand beside the telling word. */
  private static final String FILLERS =
      " hugo ensembl ref set cell mutation raman chemical center centre unnamed in ";

  /** These may stand beside a word such as length or start. */
  private static final String FEATURES =
      " gene transcript tx exon exonic cds feature chrom effective eff bp kb ";

  private HeadingWords() {}

  /** Returns whether the name is one such as {@code Entrez_Gene_Id}. */
  public static boolean namesIds(String name) {
    return consistsOf(name, IDS, KINDS);
  }

  /** Returns whether the name is one such as {@code wavelength} or {@code cm-1}. */
  public static boolean namesScale(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.contains("cm-1")
        || lower.contains("1/cm")
        || lower.equals("m/z")
        || lower.equals("2theta")
        || consistsOf(name, SCALES, KINDS)
        || consistsOf(withoutUnit(name), SCALES, KINDS);
  }

  public static boolean mayNameScale(String name) {
    return consistsOf(withoutUnit(name), POSSIBLE_SCALES, " s ms min h ");
  }

  /**
   * Returns whether the name is one such as {@code Gene Symbol}, which heads a column of labels.
   */
  public static boolean namesLabels(String name) {
    return consistsOf(withoutUnit(name), KINDS, IDS + SCALES) || namesIds(name);
  }

  /** Returns whether the name is that of remarks, which may all be absent. */
  public static boolean namesRemarks(String name) {
    return consistsOf(name, " description comment comments note notes remark remarks ", KINDS);
  }

  /** Returns whether a row's label is one such as {@code Total}, which sums up the rows above. */
  public static boolean namesSummary(String label) {
    return consistsOf(label, " total sum mean average median ", " grand ");
  }

  /** Returns whether the name is one such as {@code Start}, which places a gene on its genome. */
  public static boolean namesLocus(String name) {
    return consistsOf(name, " chr chrom chromosome start end stop pos position strand ", FEATURES);
  }

  /** Returns whether the name is one such as {@code Length} or {@code eff_length}. */
  public static boolean namesLength(String name) {
    return consistsOf(name, " length len genelength ", FEATURES);
  }

  /** Returns whether the name is one such as {@code GC} or {@code pct_gc}. */
  public static boolean namesGcContent(String name) {
    return consistsOf(name, " gc gccontent ", " gene content percent percentage pct fraction ");
  }

  private static String withoutUnit(String name) {
    for (int i = 1; i < name.length(); i++) {
      if ("([/".indexOf(name.charAt(i)) >= 0) {
        return name.substring(0, i);
      }
    }
    return name;
  }

  /**
   * A name with a digit or a foreign word, such as {@code band 3}, is that of one row or column.
   */
  private static boolean consistsOf(String name, String telling, String allowed) {
    boolean told = false;
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean inWord = i < name.length() && Character.isLetterOrDigit(name.charAt(i));
      boolean hump =
          inWord
              && i > start + 1
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1))
              && i + 1 < name.length();
      if (!inWord || hump) {
        String word = ' ' + name.substring(start, i).toLowerCase(Locale.ROOT) + ' ';
        told |= telling.contains(word);
        if (i > start
            && !telling.contains(word)
            && !allowed.contains(word)
            && !FILLERS.contains(word)) {
          return false;
        }
        start = hump ? i : i + 1;
      }
    }
    return told;
  }
}
