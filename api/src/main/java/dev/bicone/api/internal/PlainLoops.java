package dev.bicone.api.internal;

/** The loops in plain Java: for small jobs, and where the Vector API is absent. */
final class PlainLoops implements Loops {
  static final Loops INSTANCE = new PlainLoops();

  private PlainLoops() {}

  @Override
  public void dot4(
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] v,
      int from,
      int to,
      double[] out,
      int at) {
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int i = from; i < to; i++) {
      sa += a[i] * v[i];
      sb += b[i] * v[i];
      sc += c[i] * v[i];
      sd += d[i] * v[i];
    }
    out[at] = sa;
    out[at + 1] = sb;
    out[at + 2] = sc;
    out[at + 3] = sd;
  }

  @Override
  public void dot4(float[] a, float[] b, float[] c, float[] d, float[] v, double[] out, int at) {
    float sa = 0;
    float sb = 0;
    float sc = 0;
    float sd = 0;
    for (int i = 0; i < v.length; i++) {
      sa += a[i] * v[i];
      sb += b[i] * v[i];
      sc += c[i] * v[i];
      sd += d[i] * v[i];
    }
    out[at] = sa;
    out[at + 1] = sb;
    out[at + 2] = sc;
    out[at + 3] = sd;
  }

  @Override
  public void dot4x2(
      double[] a, double[] b, double[] c, double[] d, double[] v, double[] w, double[] out) {
    double va = 0;
    double vb = 0;
    double vc = 0;
    double vd = 0;
    double wa = 0;
    double wb = 0;
    double wc = 0;
    double wd = 0;
    for (int i = 0; i < v.length; i++) {
      va += a[i] * v[i];
      vb += b[i] * v[i];
      vc += c[i] * v[i];
      vd += d[i] * v[i];
      wa += a[i] * w[i];
      wb += b[i] * w[i];
      wc += c[i] * w[i];
      wd += d[i] * w[i];
    }
    out[0] = va;
    out[1] = vb;
    out[2] = vc;
    out[3] = vd;
    out[4] = wa;
    out[5] = wb;
    out[6] = wc;
    out[7] = wd;
  }

  @Override
  public void add4(
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] weights,
      int at,
      double[] v,
      int from,
      int to) {
    double wa = weights[at];
    double wb = weights[at + 1];
    double wc = weights[at + 2];
    double wd = weights[at + 3];
    for (int i = from; i < to; i++) {
      v[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  @Override
  public void add4(
      float[] a, float[] b, float[] c, float[] d, double[] weights, int at, float[] v) {
    float wa = (float) weights[at];
    float wb = (float) weights[at + 1];
    float wc = (float) weights[at + 2];
    float wd = (float) weights[at + 3];
    for (int i = 0; i < v.length; i++) {
      v[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  @Override
  public void rotate(
      double cos, double sin, double[] carry, double[] row, int from, int to, int shift) {
    for (int i = from; i < to; i++) {
      double x = carry[i];
      double y = row[i];
      row[i - shift] = cos * x + sin * y;
      carry[i] = cos * y - sin * x;
    }
  }
}
