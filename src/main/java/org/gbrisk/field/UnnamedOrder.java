package org.gbrisk.field;

import static org.gbrisk.field.Slot.XX;
import static org.gbrisk.field.Slot.XY;
import static org.gbrisk.field.Slot.XZ;
import static org.gbrisk.field.Slot.YX;
import static org.gbrisk.field.Slot.YY;
import static org.gbrisk.field.Slot.YZ;
import static org.gbrisk.field.Slot.ZX;
import static org.gbrisk.field.Slot.ZY;
import static org.gbrisk.field.Slot.ZZ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.InputFault;
import org.gbrisk.field.ComponentLayout.Basis;
import org.gbrisk.tensor.Invariants;
import org.tukaani.xz.XZ;

/** Works out the layout of numbers that have no names, from their count and their values. */
final class UnnamedOrder {
  private static final List<Slot> BY_ROWS = List.of(XX, XY, XZ, YX, YY, YZ, ZX, ZY, ZZ);

  /** Ioss's full tensor. Others that put the diagonal first differ only in the shears. */
  private static final List<Slot> DIAGONAL_FIRST = List.of(XX, YY, ZZ, XY, YZ, ZX, YX, ZY, XZ);

  private static final int MOST_INVARIANTS = 8;

  private UnnamedOrder() {}

  /** Throws an {@link InputFault} if the layout is not clear. */
  static ComponentLayout of(Candidate candidate, String block) {
    Optional<TensorPacking> known = candidate.knownPacking();
    if (known.isPresent() || isOneTensor(candidate, Slot.VTK_ORDER)) {
      return of(candidate, known.orElse(TensorPacking.single(candidate.width())), block);
    }
    var evidence = new PackingEvidence(candidate, 0);
    List<TensorPacking> likeliest = evidence.likeliest();
    if (likeliest.isEmpty()) {
      throw unclear(candidate.width(), block);
    }
    TensorPacking first = likeliest.get(0);
    if (likeliest.size() == 1 || evidence.isAllZero()) {
      return of(candidate, first, block);
    }
    if (likeliest.stream().allMatch(other -> other.width() == first.width())
        && evidence.isUsual(first.points())) {
      return of(candidate, first, block).withGuessedPacking();
    }
    throw unclear(candidate.width(), block);
  }

  private static ComponentLayout of(Candidate candidate, TensorPacking packing, String block) {
    var rows = new Rows(candidate.arrays(), packing);
    int width = packing.width();
    if (width == 3 && MeshShapes.fillsSpace(candidate.mesh())) {
      throw new InputFault(
          "is incomplete: it has only 3 components in a three-dimensional model, perhaps the normal"
              + " stresses without their shears. Export the whole stress tensor.");
    }
    if (width == 9) {
      return ofNine(rows, packing);
    }
    List<Slot> order;
    if (width == 3) {
      order = List.of(XX, YY, XY);
    } else if (width == 4 && !couldBeMatrix(rows)) {
      order = List.of(XX, YY, ZZ, XY);
    } else if (width == 6 || endsInAnInvariant(rows, width, Slot.VTK_ORDER)) {
      order = Slot.padded(Slot.VTK_ORDER, width);
    } else {
      throw unclear(width, block);
    }
    return new ComponentLayout(order, Basis.ASSUMED, packing);
  }

  /** Whether a tuple is one tensor, perhaps followed by its invariants, and not several. */
  static boolean isOneTensor(Candidate candidate, List<Slot> order) {
    int width = candidate.width();
    return width <= 6
        || width == 9
        // In simple tension, the second point's xx passes for the first one's von Mises stress.
        || (endsInAnInvariant(new Rows(candidate.arrays()), width, order)
            && !new PackingEvidence(candidate, 0).showsAlikePoints()
            && !endsInItsReverse(new Rows(candidate.arrays()), width));
  }

  /** Whether the last six numbers are the first six reversed, as on a shell in pure bending. */
  private static boolean endsInItsReverse(Rows rows, int width) {
    if (width % 6 != 0) {
      return false;
    }
    double[] largest =
        rows.largest(
            () ->
                List.of(
                    row -> row[0],
                    row ->
                        IntStream.range(0, 6)
                            .mapToDouble(k -> Math.abs(row[k] + row[width - 6 + k]))
                            .sum()));
    return largest[1] < ComponentLayout.ROUNDING * largest[0];
  }

  /** The usual order of nine numbers under which they are symmetric, if there is one. */
  static Optional<List<Slot>> symmetricOrder(Rows rows) {
    return Stream.of(BY_ROWS, DIAGONAL_FIRST)
        .filter(order -> Asymmetry.of(rows, order) <= ComponentLayout.ROUNDING)
        .findFirst();
  }

  static boolean isSymmetricByRows(Rows rows) {
    return Asymmetry.of(rows, BY_ROWS) <= ComponentLayout.ROUNDING;
  }

  /** Equal middle numbers could be the two shears of a 2x2 matrix, or yy and zz. */
  private static boolean couldBeMatrix(Rows rows) {
    double[] largest = rows.largest(() -> List.of(row -> row[1], row -> row[1] - row[2]));
    return largest[1] < ComponentLayout.ROUNDING * largest[0];
  }

  private static ComponentLayout ofNine(Rows rows, TensorPacking packing) {
    if (!rows.anyNonzero(
        row ->
            Math.abs(row[4])
                + Math.abs(row[5])
                + Math.abs(row[6])
                + Math.abs(row[7])
                + Math.abs(row[8]))) {
      double[] gaps =
          rows.largest(
              () ->
                  List.of(
                      row -> row[1] - row[2], row -> Math.abs(row[1] - row[3]) + Math.abs(row[2])));
      if (gaps[0] < gaps[1]) {
        return new ComponentLayout(Slot.padded(List.of(XX, XY, YX, YY), 9), Basis.PACKED, packing);
      }
    }
    List<Slot> order = symmetricOrder(rows).orElse(BY_ROWS);
    return new ComponentLayout(
        order, order.equals(BY_ROWS) ? Basis.MATRIX : Basis.ASSUMED, packing);
  }

  private static boolean endsInAnInvariant(Rows rows, int width, List<Slot> order) {
    if (width < 6 || width > 6 + MOST_INVARIANTS || !Slot.isWholeTensor(order)) {
      return false;
    }
    double[] largest = rows.largest(() -> misesAndGaps(width, order));
    return Arrays.stream(largest).skip(1).anyMatch(gap -> gap <= 0.02 * largest[0]);
  }

  private static List<ToDoubleFunction<double[]>> misesAndGaps(int width, List<Slot> order) {
    var stress = new Invariants();
    double[] tensor = new double[6];
    List<ToDoubleFunction<double[]>> measures = new ArrayList<>();
    measures.add(
        row -> {
          for (int number = 0; number < 6; number++) {
            tensor[order.get(number).index()] = row[number];
          }
          return stress.set(tensor, 0).mises();
        });
    for (int extra = 6; extra < width; extra++) {
      int column = extra;
      measures.add(row -> row[column] - stress.mises());
    }
    return measures;
  }

  private static InputFault unclear(int width, String block) {
    return new InputFault(
        "has "
            + width
            + " unnamed components whose meaning is not clear. List them in "
            + block
            + ".order, as in "
            + (width == 4
                ? "[xx, yy, zz, xy] or [xx, xy, yx, yy]."
                : "[xx, yy, zz, xy, yz, xz], with 'skip' for any that is no stress. If they are the"
                    + " tensors of several points, one after the other, list those of one."));
  }
}
