package dev.bicone.lp.internal.simplex;

import dev.bicone.lp.internal.model.VectorArithmetic;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/**
 * Mends basic variables that break their bounds by the dual simplex method. Where a reduced cost
 * has the wrong sign, it shifts the cost.
 */
final class DualSimplex {
  /** After so many pivots that do not change the reduced costs, those at zero are moved off it. */
  private static final int STALL = 20;

  /**
   * A violation below this share of its terms may come from data that were typed with few digits.
   */
  private static final double CANCELLED = 1e-6;

  private final Tableau tableau;
  private final Leeway valueLeeway;
  private final Leeway costLeeway;
  private final Predicate<double[]> provesEmpty;
  private final double[] allowances;
  private final DevexPricing pricing;
  private int stalled;

  /**
   * Prepares the method.
   *
   * @param provesEmpty gets multipliers, one for each variable, whose sides seem to contradict
   * @param allowances how far a proof lets each row be missed
   */
  DualSimplex(
      Tableau tableau,
      Leeway valueLeeway,
      Leeway costLeeway,
      Predicate<double[]> provesEmpty,
      double[] allowances) {
    this.tableau = tableau;
    this.valueLeeway = valueLeeway;
    this.costLeeway = costLeeway;
    this.provesEmpty = provesEmpty;
    this.allowances = allowances;
    pricing = new DevexPricing(tableau.size);
  }

  /** Pivots until the bounds are met, emptiness is proven, or it may pivot no more. */
  void run(BooleanSupplier mayPivot) {
    priceAll();
    int leaving = pricing.choose();
    while (leaving >= 0 && mayPivot.getAsBoolean() && step(leaving)) {
      leaving = pricing.choose();
    }
  }

  /** Returns false once emptiness is proven. */
  private boolean step(int leaving) {
    double direction = tableau.values[leaving] > tableau.upper[leaving] ? 1 : -1;
    tableau.loadRow(leaving);
    RatioTest test = RatioTest.dual(tableau, direction, costLeeway, RatioTest.LEAST_PIVOT);
    if (test.blocker() < 0) {
      if (!tableau.isFresh()) {
        refresh();
        return true;
      }
      tableau.loadExactRow(leaving);
      if (provesEmpty.test(VectorArithmetic.times(-direction, tableau.row.values))) {
        return false;
      }
      test = RatioTest.dual(tableau, direction, costLeeway, RatioTest.LEAST_EXACT_PIVOT);
      if (test.blocker() < 0 || isSlight(tableau.violation(leaving))) {
        forgive(leaving, direction);
        return true;
      }
    }
    pivot(leaving, direction, test);
    return true;
  }

  private void pivot(int leaving, double direction, RatioTest test) {
    int entering = test.blocker();
    tableau.loadColumn(entering);
    if (!tableau.agree(leaving, entering) && !tableau.isFresh()) {
      refresh();
      return;
    }
    double pivot = tableau.pivot(leaving);
    if (pivot == 0) {
      tableau.loadExactColumn(entering);
      pivot = tableau.pivot(leaving);
    }
    if (pivot == 0) {
      forgive(leaving, direction);
      return;
    }
    double bound = direction > 0 ? tableau.upper[leaving] : tableau.lower[leaving];
    tableau.move(entering, (tableau.values[leaving] - bound) / pivot);
    tableau.values[leaving] = bound;
    tableau.reprice(leaving, direction * test.step());
    tableau.shiftCost(entering, -tableau.reducedCosts[entering]);
    for (int k = 0; k < tableau.column.count; k++) {
      int position = tableau.column.indices[k];
      int j = tableau.basicAt(position);
      pricing.lengthen(j, leaving, tableau.column.values[position] / pivot);
      price(j);
    }
    pricing.handOver(leaving, entering, pivot);
    tableau.exchange(leaving, entering);
    price(leaving);
    price(entering);
    stalled = test.step() * Math.abs(pivot) > costLeeway.of(entering) ? 0 : stalled + 1;
    if (stalled == STALL) {
      perturb();
    }
    if (tableau.isWorn()) {
      refresh();
    }
  }

  /** Returns whether a violation of the row in hand is too slight to risk a tiny pivot on. */
  private boolean isSlight(double violation) {
    double terms = 0;
    for (int j = 0; j < tableau.size; j++) {
      terms += Math.abs(tableau.row.values[j] * tableau.values[j]);
    }
    return violation <= Math.min(allowed(), CANCELLED * terms);
  }

  /** Returns how much of its violation the row in hand loses if each row uses its allowance. */
  private double allowed() {
    double sum = 0;
    for (int i = 0; i < tableau.rows; i++) {
      sum += Math.abs(tableau.row.values[i]) * allowances[i];
    }
    return sum;
  }

  /**
   * Spreads a contradiction that is too slight to prove over the rows that make it, each by its
   * allowance, and leaves the proof of the optimum to absorb it.
   */
  private void forgive(int leaving, double direction) {
    double allowed = allowed();
    double share = allowed > 0 ? Math.min(1, tableau.violation(leaving) / allowed) : 0;
    for (int i = 0; i < tableau.rows; i++) {
      if (!tableau.isBasic(i) && tableau.row.values[i] != 0) {
        tableau.values[i] +=
            Math.copySign(share * allowances[i], direction * tableau.row.values[i]);
        tableau.widenToValue(i);
      }
    }
    tableau.refresh();
    tableau.widenToValue(leaving);
    priceAll();
  }

  private void perturb() {
    stalled = 0;
    for (int j = 0; j < tableau.size; j++) {
      boolean mayRise = tableau.values[j] < tableau.upper[j];
      boolean mayFall = tableau.values[j] > tableau.lower[j];
      double direction = mayRise ? 1 : -1;
      if (mayRise != mayFall
          && !tableau.isBasic(j)
          && direction * tableau.reducedCosts[j] <= costLeeway.of(j)) {
        tableau.shiftCost(j, direction * costLeeway.perturbation(j) - tableau.reducedCosts[j]);
      }
    }
  }

  private void refresh() {
    tableau.refresh();
    priceAll();
  }

  private void priceAll() {
    for (int j = 0; j < tableau.size; j++) {
      if (tableau.gain(j) > 0) {
        tableau.shiftCost(j, -tableau.reducedCosts[j]);
      }
      price(j);
    }
  }

  private void price(int j) {
    pricing.note(j, tableau.isBasic(j) ? tableau.violation(j) : 0, valueLeeway);
  }
}
