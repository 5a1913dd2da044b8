package dev.bicone.api.internal;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops on the Vector API. Vectors are at most 256 bits wide: Java's arrays are not aligned, so
 * every wider load would cross a cache line.
 */
final class VectorLoops implements Loops {
  private static final boolean WIDE = DoubleVector.SPECIES_PREFERRED.vectorBitSize() >= 256;
  private static final VectorSpecies<Double> DOUBLES =
      WIDE ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_128;
  private static final VectorSpecies<Float> FLOATS =
      WIDE ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;
  private static final int STEP = DOUBLES.length();

  /** Without a fused multiply-add in hardware, or the optimising compiler, these loops crawl. */
  static boolean isSupported() {
    boolean fused = WIDE || System.getProperty("os.arch", "").equals("aarch64");
    String mode = System.getProperty("java.vm.info", "");
    return fused && !mode.contains("interpreted") && !mode.contains("emulated-client");
  }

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
    DoubleVector sa = DoubleVector.zero(DOUBLES);
    DoubleVector sb = sa;
    DoubleVector sc = sa;
    DoubleVector sd = sa;
    int i = from;
    for (; i <= to - STEP; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, v, i);
      sa = DoubleVector.fromArray(DOUBLES, a, i).fma(x, sa);
      sb = DoubleVector.fromArray(DOUBLES, b, i).fma(x, sb);
      sc = DoubleVector.fromArray(DOUBLES, c, i).fma(x, sc);
      sd = DoubleVector.fromArray(DOUBLES, d, i).fma(x, sd);
    }
    double ta = sum(sa);
    double tb = sum(sb);
    double tc = sum(sc);
    double td = sum(sd);
    for (; i < to; i++) {
      ta += a[i] * v[i];
      tb += b[i] * v[i];
      tc += c[i] * v[i];
      td += d[i] * v[i];
    }
    out[at] = ta;
    out[at + 1] = tb;
    out[at + 2] = tc;
    out[at + 3] = td;
  }

  @Override
  public void dot4(float[] a, float[] b, float[] c, float[] d, float[] v, double[] out, int at) {
    FloatVector sa = FloatVector.zero(FLOATS);
    FloatVector sb = sa;
    FloatVector sc = sa;
    FloatVector sd = sa;
    for (int i = 0; i < v.length; i += 2 * STEP) {
      FloatVector x = FloatVector.fromArray(FLOATS, v, i);
      sa = FloatVector.fromArray(FLOATS, a, i).fma(x, sa);
      sb = FloatVector.fromArray(FLOATS, b, i).fma(x, sb);
      sc = FloatVector.fromArray(FLOATS, c, i).fma(x, sc);
      sd = FloatVector.fromArray(FLOATS, d, i).fma(x, sd);
    }
    out[at] = sum(sa);
    out[at + 1] = sum(sb);
    out[at + 2] = sum(sc);
    out[at + 3] = sum(sd);
  }

  @Override
  public void dot4x2(
      double[] a, double[] b, double[] c, double[] d, double[] v, double[] w, double[] out) {
    DoubleVector va = DoubleVector.zero(DOUBLES);
    DoubleVector vb = va;
    DoubleVector vc = va;
    DoubleVector vd = va;
    DoubleVector wa = va;
    DoubleVector wb = va;
    DoubleVector wc = va;
    DoubleVector wd = va;
    int i = 0;
    for (; i <= v.length - STEP; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, v, i);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, w, i);
      DoubleVector ga = DoubleVector.fromArray(DOUBLES, a, i);
      va = ga.fma(x, va);
      wa = ga.fma(y, wa);
      DoubleVector gb = DoubleVector.fromArray(DOUBLES, b, i);
      vb = gb.fma(x, vb);
      wb = gb.fma(y, wb);
      DoubleVector gc = DoubleVector.fromArray(DOUBLES, c, i);
      vc = gc.fma(x, vc);
      wc = gc.fma(y, wc);
      DoubleVector gd = DoubleVector.fromArray(DOUBLES, d, i);
      vd = gd.fma(x, vd);
      wd = gd.fma(y, wd);
    }
    out[0] = sum(va);
    out[1] = sum(vb);
    out[2] = sum(vc);
    out[3] = sum(vd);
    out[4] = sum(wa);
    out[5] = sum(wb);
    out[6] = sum(wc);
    out[7] = sum(wd);
    for (; i < v.length; i++) {
      out[0] += a[i] * v[i];
      out[1] += b[i] * v[i];
      out[2] += c[i] * v[i];
      out[3] += d[i] * v[i];
      out[4] += a[i] * w[i];
      out[5] += b[i] * w[i];
      out[6] += c[i] * w[i];
      out[7] += d[i] * w[i];
    }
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
    DoubleVector xa = DoubleVector.broadcast(DOUBLES, wa);
    DoubleVector xb = DoubleVector.broadcast(DOUBLES, wb);
    DoubleVector xc = DoubleVector.broadcast(DOUBLES, wc);
    DoubleVector xd = DoubleVector.broadcast(DOUBLES, wd);
    int i = from;
    for (; i <= to - STEP; i += STEP) {
      DoubleVector sum = DoubleVector.fromArray(DOUBLES, v, i);
      sum = DoubleVector.fromArray(DOUBLES, a, i).fma(xa, sum);
      sum = DoubleVector.fromArray(DOUBLES, b, i).fma(xb, sum);
      sum = DoubleVector.fromArray(DOUBLES, c, i).fma(xc, sum);
      sum = DoubleVector.fromArray(DOUBLES, d, i).fma(xd, sum);
      sum.intoArray(v, i);
    }
    for (; i < to; i++) {
      v[i] += (wa * a[i] + wb * b[i]) + (wc * c[i] + wd * d[i]);
    }
  }

  @Override
  public void add4(
      float[] a, float[] b, float[] c, float[] d, double[] weights, int at, float[] v) {
    FloatVector xa = FloatVector.broadcast(FLOATS, (float) weights[at]);
    FloatVector xb = FloatVector.broadcast(FLOATS, (float) weights[at + 1]);
    FloatVector xc = FloatVector.broadcast(FLOATS, (float) weights[at + 2]);
    FloatVector xd = FloatVector.broadcast(FLOATS, (float) weights[at + 3]);
    for (int i = 0; i < v.length; i += 2 * STEP) {
      FloatVector sum = FloatVector.fromArray(FLOATS, v, i);
      sum = FloatVector.fromArray(FLOATS, a, i).fma(xa, sum);
      sum = FloatVector.fromArray(FLOATS, b, i).fma(xb, sum);
      sum = FloatVector.fromArray(FLOATS, c, i).fma(xc, sum);
      sum = FloatVector.fromArray(FLOATS, d, i).fma(xd, sum);
      sum.intoArray(v, i);
    }
  }

  @Override
  public void rotate(
      double cos, double sin, double[] carry, double[] row, int from, int to, int shift) {
    DoubleVector cosines = DoubleVector.broadcast(DOUBLES, cos);
    DoubleVector sines = DoubleVector.broadcast(DOUBLES, sin);
    int i = from;
    for (; i <= to - STEP; i += STEP) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, carry, i);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, row, i);
      x.fma(cosines, y.mul(sines)).intoArray(row, i - shift);
      y.mul(cosines).sub(x.mul(sines)).intoArray(carry, i);
    }
    for (; i < to; i++) {
      double x = carry[i];
      double y = row[i];
      row[i - shift] = cos * x + sin * y;
      carry[i] = cos * y - sin * x;
    }
  }

  /** {@code reduceLanes} may add in one order when interpreted and in another when compiled. */
  private static double sum(DoubleVector v) {
    double low = v.lane(0) + v.lane(1);
    return WIDE ? low + (v.lane(2) + v.lane(3)) : low;
  }

  private static float sum(FloatVector v) {
    float low = (v.lane(0) + v.lane(1)) + (v.lane(2) + v.lane(3));
    return WIDE ? low + ((v.lane(4) + v.lane(5)) + (v.lane(6) + v.lane(7))) : low;
  }
}
