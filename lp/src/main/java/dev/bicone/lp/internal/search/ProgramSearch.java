package dev.bicone.lp.internal.search;

import dev.bicone.api.ConeProjector;
import dev.bicone.api.Status;
import dev.bicone.lp.LpOptions;
import dev.bicone.lp.LpSolution;
import dev.bicone.lp.NearestPoint;
import dev.bicone.lp.internal.model.JudgedPoint;
import dev.bicone.lp.internal.model.Objective;
import dev.bicone.lp.internal.model.Polyhedron;
import dev.bicone.lp.internal.model.VectorArithmetic;
import dev.bicone.lp.internal.model.WorkingModel;
import java.util.List;

/** One search over a polyhedron, whose rows and columns may have names. */
public record ProgramSearch(
    Polyhedron polyhedron,
    List<String> rowNames,
    List<String> columnNames,
    ConeProjector projector,
    LpOptions options) {

  /** Returns the least objective, or the greatest. */
  public LpSolution optimum(double[] costs, double constant, boolean isMaximized) {
    double sense = isMaximized ? -1 : 1;
    LimitedProjector run = new LimitedProjector(projector, options, sense);
    WorkingModel model =
        new WorkingModel(
            polyhedron,
            new Objective.Linear(VectorArithmetic.times(sense, costs), sense * constant));
    SearchResult outcome =
        polyhedron.hasCrossedBounds() ? crossed(model) : new CostDescent(model, run).search();
    return new CheckedSolution.Optimum(this, outcome, run, sense);
  }

  /** Returns the feasible point nearest to a finite one, which nobody changes meanwhile. */
  public NearestPoint nearestTo(double[] point) {
    LimitedProjector run = new LimitedProjector(projector, options, 1);
    WorkingModel model = new WorkingModel(polyhedron, new Objective.Distance(point));
    SearchResult outcome =
        polyhedron.hasCrossedBounds() ? crossed(model) : NearestSearch.search(model, run);
    return new CheckedSolution.Nearest(this, outcome, run);
  }

  /** Crossed bounds are their own proof. */
  private SearchResult crossed(WorkingModel model) {
    JudgedPoint origin = model.judge(new double[model.polyhedron.columns()]);
    return new SearchResult(Status.INFEASIBLE, origin, new double[polyhedron.rows()]);
  }
}
