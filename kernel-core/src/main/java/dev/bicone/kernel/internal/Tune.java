package dev.bicone.kernel.internal;

final class Tune {
  static final double POOL_ROOT = d("proot", 2);
  static final double POOL_DIM = d("pdim", 0);
  static final boolean TRACE = Boolean.getBoolean("trace");

  static final double GROW = d("grow", 0.6);
  static final double SHRINK = d("shrink", 0.3);

  static final double MOM = d("mom", 3);
  static final double FUP = d("fup", 1.2);
  static final double KEEP = d("keep", 1);
  static final double FN = d("fn", 250);
  static final double FK = d("fk", 0.75);
  static final double FS = d("fs", 0.0);

  private Tune() {}

  static int i(String name, int value) {
    return Integer.getInteger(name, value);
  }

  static double d(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }
}
