package dev.lotwise.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The model (1) to (22) of Seeanner and Meyr (2013), in their letters and with no code of the
 * product. In (22) the quantity is the part that is held for the next micro-period. The paper
 * leaves the setup time at the end of the last micro-period unbound, so that a line could pass off
 * standby as a setup that leads nowhere; here it is 0. That raises the general plant's optimum from
 * 258.83.
 */
final class FlowLineModel {
  private static final double INFINITE = Double.POSITIVE_INFINITY;
  private static final int S = 12;
  private static final double LENGTH = 80;

  private final FlowLineTables data;
  private final MPSolver solver = MPSolver.createSolver("SCIP");
  private final Map<String, MPVariable> variables = new HashMap<>();
  private final int micros;
  private final double horizon;

  private FlowLineModel(FlowLineTables data) {
    this.data = data;
    micros = S / data.periods();
    horizon = LENGTH * data.periods();
  }

  static double optimum(FlowLineTables data) {
    Loader.loadNativeLibraries();
    FlowLineModel model = new FlowLineModel(data);
    for (int s = 1; s <= S; s++) {
      model.time(s);
      for (int j = 1; j <= data.products().size(); j++) {
        model.stock(j, s);
      }
      for (int l = 0; l < data.lines().size(); l++) {
        model.line(l, s);
        model.changeover(l, s);
        model.synchronise(l, s);
      }
    }
    MPSolverParameters exact = new MPSolverParameters();
    exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    assertThat(model.solver.solve(exact)).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    return model.solver.objective().value();
  }

  /** (2), (19), (20). */
  private void time(int s) {
    if (s % micros == 1) {
      v("w", s).setBounds(LENGTH * (s - 1) / micros, LENGTH * (s - 1) / micros);
    }
    v("w", S + 1).setBounds(horizon, horizon);
    v("r", s).setUb(s % micros == 0 ? data.maxOvertime() : 0);
    cost(v("r", s), 200);
  }

  /** (4), (5), (7), (18). Every opening stock is 0. */
  private void stock(int j, int s) {
    FlowLineTables.Product product = data.products().get(j - 1);
    boolean last = s % micros == 0;
    double demand = last && product.demand().length > 0 ? product.demand()[s / micros - 1] : 0;
    Row balance = new Row(demand, demand).add(-1, v("I", j, s)).add(1, v("o", j, s));
    if (s > 1) {
      balance.add(1, v("I", j, s - 1));
    }
    for (int l = 0; l < data.lines().size(); l++) {
      for (int i : products(l)) {
        if (i == j) {
          balance.add(1, v("now", l, j, s));
          if (s > 1) {
            balance.add(1, v("held", l, j, s - 1));
          }
          cost(v("held", l, j, s), last ? product.holding() : 0);
        }
        balance.add(-data.use(j, i), v("x", l, i, s));
      }
    }
    v("I", j, s).setUb(s == S ? 0 : product.maxStock());
    v("o", j, s).setUb(product.maxPurchase());
    cost(v("I", j, s), last ? product.holding() : 0);
    cost(v("o", j, s), product.price());
  }

  /** (3), (6), (10) to (14). */
  private void line(int l, int s) {
    FlowLineTables.Machine line = data.lines().get(l);
    Row length = new Row(0, 0).add(-1, v("w", s + 1)).add(1, v("w", s)).add(-1, v("r", s));
    for (String part : List.of("setupB", "idleB", "idleE", "setupE")) {
      length.add(1, v(part, l, s));
    }
    cost(v("idleB", l, s), line.standby());
    cost(v("idleE", l, s), line.standby());
    Row one = new Row(1, 1);
    for (int at = 0; at < line.products().length; at++) {
      int j = line.products()[at];
      MPVariable x = v("x", l, j, s);
      new Row(0, 0).add(1, v("now", l, j, s)).add(1, v("held", l, j, s)).add(-1, x);
      v("held", l, j, s).setUb(line.maxWip());
      length.add(line.unitTime()[at], x);
      new Row(0, INFINITE).add(horizon, y(l, j, s)).add(-line.unitTime()[at], x);
      new Row(0, INFINITE)
          .add(1, x)
          .add(-line.minLot(), y(l, j, s))
          .add(line.minLot(), y(l, j, s - 1));
      one.add(1, y(l, j, s));
      cost(x, line.unitCost());
    }
  }

  /**
   * (8), (9), (15), (16), and the flow conservation of their section 4.1.1, for speed. Setup costs
   * equal setup times.
   */
  private void changeover(int l, int s) {
    int[] products = products(l);
    Row time = new Row(0, 0).add(1, v("setupB", l, s));
    if (s > 1) {
      time.add(1, v("setupE", l, s - 1));
    }
    Row one = new Row(1, 1);
    for (int from = 0; from < products.length; from++) {
      Row out = new Row(0, 0).add(-1, y(l, products[from], s - 1));
      Row in = new Row(0, 0).add(-1, y(l, products[from], s));
      for (int to = 0; to < products.length; to++) {
        MPVariable z = v("z", l, from, to, s);
        double setup = data.lines().get(l).setups()[from][to];
        new Row(-INFINITE, 1)
            .add(1, y(l, products[from], s - 1))
            .add(1, y(l, products[to], s))
            .add(-1, z);
        time.add(-setup, z);
        one.add(1, z);
        out.add(1, z);
        in.add(1, v("z", l, to, from, s));
        cost(z, setup);
      }
    }
    v("setupE", l, S).setUb(0);
  }

  /** (21), (22), for every line k that makes a predecessor i of a product j of line l. */
  private void synchronise(int l, int s) {
    for (int k = 0; k < data.lines().size(); k++) {
      for (int at = 0; at < products(k).length; at++) {
        int i = products(k)[at];
        for (int j : products(l)) {
          if (data.use(i, j) > 0) {
            ifBoth(y(l, j, s), y(k, i, s))
                .add(1, v("setupB", l, s))
                .add(1, v("idleB", l, s))
                .add(-1, v("setupB", k, s))
                .add(-1, v("idleB", k, s));
            ifBoth(y(l, j, s), y(k, i, s))
                .add(data.lines().get(k).unitTime()[at], v("held", k, i, s))
                .add(1, v("idleE", k, s))
                .add(1, v("setupE", k, s))
                .add(-1, v("idleE", l, s))
                .add(-1, v("setupE", l, s));
          }
        }
      }
    }
  }

  private Row ifBoth(MPVariable one, MPVariable other) {
    return new Row(-2 * horizon, INFINITE).add(-horizon, one).add(-horizon, other);
  }

  private int[] products(int l) {
    return data.lines().get(l).products();
  }

  private MPVariable y(int l, int j, int s) {
    MPVariable y = v("y", l, j, s);
    double initial = data.lines().get(l).initial() == j ? 1 : 0;
    y.setInteger(true);
    y.setBounds(s == 0 ? initial : 0, s == 0 ? initial : 1);
    return y;
  }

  private MPVariable v(String name, int... indices) {
    return variables.computeIfAbsent(
        name + Arrays.toString(indices), key -> solver.makeNumVar(0, INFINITE, key));
  }

  private void cost(MPVariable variable, double cost) {
    solver.objective().setCoefficient(variable, cost);
  }

  private final class Row {
    private final MPConstraint row;

    Row(double least, double most) {
      row = solver.makeConstraint(least, most);
    }

    Row add(double factor, MPVariable variable) {
      row.setCoefficient(variable, row.getCoefficient(variable) + factor);
      return this;
    }
  }
}
