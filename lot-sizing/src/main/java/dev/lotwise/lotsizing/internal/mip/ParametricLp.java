package dev.lotwise.lotsizing.internal.mip;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A linear programme that is solved again and again, from its last basis, for other parameters. */
public final class ParametricLp implements AutoCloseable {
  private final MPSolver solver;
  private final MPVariable[] variables;
  private final List<Expr> parameters;

  /**
   * A solution.
   *
   * @param slopes a subgradient of the cost over the parameters
   */
  public record Result(double cost, List<Double> slopes) {}

  /** The parameters are plain variables of the model. */
  public ParametricLp(Mip mip, List<Expr> parameters) {
    Solver.load();
    this.parameters = parameters;
    solver = MPSolver.createSolver("CLP");
    variables = new Solver(mip, Solver.Tuning.DEFAULT, 1).transfer(solver);
  }

  public Result solve(double[] values) {
    for (int p = 0; p < values.length; p++) {
      parameter(p).setBounds(values[p], values[p]);
    }
    MPSolverParameters settings = new MPSolverParameters();
    try {
      settings.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      MPSolver.ResultStatus status = solver.solve(settings);
      if (status != MPSolver.ResultStatus.OPTIMAL) {
        throw new IllegalStateException("A scenario's linear programme ended as " + status);
      }
    } finally {
      settings.delete();
    }
    return new Result(
        solver.objective().value(),
        IntStream.range(0, values.length).mapToObj(p -> parameter(p).reducedCost()).toList());
  }

  /** The values of the latest solution. */
  public double[] values() {
    return Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray();
  }

  private MPVariable parameter(int index) {
    return variables[parameters.get(index).variables[0]];
  }

  @Override
  public void close() {
    solver.delete();
  }
}
