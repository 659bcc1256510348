package org.gbrisk.history;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.gbrisk.Frames;
import org.gbrisk.boundary.BoundaryType;
import org.gbrisk.boundary.Models;
import org.gbrisk.boundary.Response;
import org.gbrisk.overload.BoundaryStress;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.Strength;
import org.gbrisk.overload.mixture.ResponseMixture;
import org.gbrisk.strength.ConstantStrength;
import org.gbrisk.strength.NormalStrength;
import org.gbrisk.strength.StrengthLaw;
import org.gbrisk.strength.WeibullStrength;
import org.gbrisk.tensor.Invariants;
import org.gbrisk.tensor.SymmetricTensor;

/** A family of median strength near 300 MPa, named by its boundaries and its law. */
record Scenario(String boundaries, String law) {
  record Population(BoundaryStress stress, Strength strength) {}

  List<Response> responses() {
    return switch (boundaries) {
      case "sharp" -> List.of(new Response(1, new SymmetricTensor(0, 0, 1, 0, 0, 0), 0.013));
      case "smooth" -> List.of(new Response(1, new SymmetricTensor(0, 0, 1, 0, 0, 0), 0));
      case "twisted" ->
          List.of(new Response(1, new SymmetricTensor(0.1, -0.2, 1.1, 0.05, 0.15, -0.1), 0.12));
      case "mixture" ->
          Models.responses(
              Models.chain(2, false), Models.material("Zn"), new BoundaryType.Random());
      default -> List.of(new Response(1, new SymmetricTensor(0, 0, 1, 0, 0, 0), 0.09));
    };
  }

  double elongation() {
    return boundaries.equals("columnar") ? 5 : boundaries.equals("flat") ? 0.2 : 1;
  }

  Population population() {
    StrengthLaw strength =
        switch (law) {
          case "weibull" -> new WeibullStrength(315, 8, 0);
          case "normal" -> new NormalStrength(300, 12);
          default -> new ConstantStrength(300);
        };
    return new Population(new ResponseMixture(responses(), elongation()), Strength.of(strength));
  }

  UnionOracle oracle() {
    DoubleUnaryOperator quantile =
        switch (law) {
          case "weibull" -> share -> 315 * Math.pow(-Math.log1p(-share), 1 / 8.0);
          case "normal" -> share -> 300 - 12 * Math.sqrt(2) * InverseErfc.value(2 * share);
          default -> share -> 300;
        };
    return new UnionOracle(responses(), elongation(), quantile);
  }

  /** Stresses in turn, scaled so that the highest principal stress is {@code peak}. */
  static List<SymmetricTensor> path(String kind, double peak, long seed) {
    var random = new Random(seed);
    double[] a = Frames.randomStress(random, 1).toArray();
    double[] b = Frames.randomStress(random, 1).toArray();
    double[] c = Frames.randomStress(random, 1).toArray();
    List<double[]> raw =
        switch (kind) {
          case "pair" -> List.of(blend(a, 1, b, 0.3), blend(a, 1, b, -0.3));
          case "scattered" -> List.of(a, b, c, blend(a, 0.7, b, 0.7), blend(c, -1, a, 0.3));
          case "turning" ->
              IntStream.range(0, 24)
                  .mapToObj(
                      i -> Frames.turned(Frames.aboutZ(i * Math.PI / 24), SymmetricTensor.of(a)))
                  .map(SymmetricTensor::toArray)
                  .toList();
          default ->
              IntStream.range(0, 300)
                  .mapToObj(
                      i ->
                          blend(
                              blend(a, 1, b, 0.5 * Math.sin(0.37 * i)),
                              1,
                              c,
                              0.5 * Math.sin(0.1 * Math.sqrt(i) * i)))
                  .toList();
        };
    double highest =
        raw.stream()
            .mapToDouble(t -> Invariants.of(SymmetricTensor.of(t)).largest())
            .max()
            .orElseThrow();
    return raw.stream().map(t -> SymmetricTensor.of(blend(t, peak / highest, t, 0))).toList();
  }

  /** Takes the stresses one step at a time. */
  static FamilyHistory follow(Population population, List<SymmetricTensor> path, int keptStates) {
    var history =
        new FamilyHistory(
            population.stress(),
            population.strength(),
            List.of(),
            List.of(),
            new Site(),
            keptStates);
    history.clear();
    var cycle = new Cycle(new double[][] {{1}});
    for (int step = 0; step < path.size(); step++) {
      int last = Math.max(0, step - 1);
      var load =
          new StepLoad(
              new LoadPath(
                  cycle,
                  last,
                  step,
                  List.of(time -> 1),
                  List.of(path.get(last).toArray()),
                  List.of(path.get(step).toArray()),
                  1));
      load.set(0, last, step);
      history.advance(load, 0);
      history.resolve(load);
    }
    return history;
  }

  private static double[] blend(double[] a, double x, double[] b, double y) {
    return IntStream.range(0, 6).mapToDouble(k -> a[k] * x + b[k] * y).toArray();
  }
}
