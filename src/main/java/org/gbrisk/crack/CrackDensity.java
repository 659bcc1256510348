package org.gbrisk.crack;

import org.gbrisk.overload.Accuracy;
import org.gbrisk.overload.Site;
import org.gbrisk.overload.TraceScan;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.Vector3;

/**
 * The density of cracks at one place of a surface after another, on one thread. The families tell
 * which traces are overloaded, and the {@link CrackTable} how many cracks those make.
 *
 * <p>Elongated grains are equiaxed ones under a stretch, which keeps what is connected to what. So
 * the normals and the trace lengths are taken back through that stretch. It lengthens no crack by
 * more than the root of the grains' aspect ratio in the surface, and every crack is taken to gain
 * that much. That is near the truth for cracks along the grains, and errs on the safe side.
 */
public final class CrackDensity {
  /** The fabric that links most readily: steep boundaries of all directions. */
  private static final TraceFabric READIEST = new TraceFabric(Double.NEGATIVE_INFINITY, 0, 0);

  private static final double NEGLIGIBLE = Math.log(Accuracy.SMALLEST);

  /** Correlation makes up this share of what the logarithm loses beyond a length of one grain. */
  private static final double CORRELATION = 0.1;

  private final CrackTable table = CrackTable.shipped();
  private final TraceFabric.Sum all = new TraceFabric.Sum();
  private final TraceFabric.Sum ofFamily = new TraceFabric.Sum();
  private final TraceScan.Visitor equiaxed = this::addEquiaxed;
  private final TraceScan.Visitor stretched = this::addStretched;

  private Site site = new Site();
  private double elongation;
  private double gain;

  // The grains' axis and the surface's normal, and then the frame of the unstretched surface.
  private Vector3 axis = Vector3.Z;
  private Vector3 normal = Vector3.Z;
  private Rotation frame = Rotation.toFrameAlong(Vector3.Z, 0);

  // Of one family: the overloaded share of its traces, and the unstretched length of all.
  private double overloaded;
  private double unstretchedLength;

  private double probability;

  /** Moves to a site with a normal, where no trace is overloaded yet. */
  public void moveTo(Site place, double grainElongation) {
    site = place;
    elongation = grainElongation;
    axis = Vector3.of(place.grainAxis());
    normal = Vector3.of(place.normal());
    Vector3 z = unstretched(normal);
    Vector3 x = z.orthogonal();
    frame = new Rotation(x, z.cross(x), z);
    double cosine = normal.dot(axis);
    double shrinkage =
        Math.sqrt(cosine * cosine + (1 - cosine * cosine) / (elongation * elongation));
    gain = Math.sqrt(Math.max(shrinkage, 1 / shrinkage));
    all.clear();
    probability = 0;
  }

  /** The length, in grains, that a crack of this length has in the table. */
  public double equivalentLength(double length) {
    return length / gain;
  }

  /** Whether this P gives no density that is reported, whichever the traces. */
  public boolean isNegligible(double anyProbability, double length) {
    // The stretch can raise a trace's share of the length by the aspect ratio.
    double most = Math.min(1, anyProbability * gain * gain);
    return most == 0 || table.logDensity(most, READIEST, equivalentLength(length)) < NEGLIGIBLE - 5;
  }

  /**
   * Adds a family.
   *
   * @param share of the trace length that it holds overloaded: its fraction times its P
   * @param loads so many, each over the factor on the strength. They may be changed
   */
  public void add(double share, TraceScan scan, double[] loads, int count) {
    ofFamily.clear();
    overloaded = 0;
    unstretchedLength = 0;
    scan.scan(loads, count, site, elongation == 1 ? equiaxed : stretched);
    boolean seen = ofFamily.total() > 0;
    double own =
        seen && elongation != 1 ? share * ofFamily.total() / overloaded / unstretchedLength : share;
    probability += own;
    if (seen) {
      all.add(ofFamily, own);
    }
  }

  /** Adds a family whose share is too small to change the fabric. */
  public void addSlight(double share) {
    probability += share;
  }

  /** As {@link TraceFabric.Sum#toArray} has them, for the families that have been added. */
  public double[] sums() {
    return all.toArray();
  }

  /** The overloaded share of the length of the unstretched traces. */
  public double probability() {
    return Math.min(1, probability);
  }

  /**
   * The natural logarithm of the cracks per grain that reach a length in grains; −∞ for less than
   * is reported.
   *
   * @param inflation a factor on P
   */
  public double logDensity(double length, double inflation) {
    double found =
        table.logDensity(Math.min(1, inflation * probability), fabric(), equivalentLength(length));
    return found < NEGLIGIBLE ? Double.NEGATIVE_INFINITY : found;
  }

  /**
   * About how many times as dense those cracks are if the stresses of neighbouring boundaries are
   * correlated, as on the simulated surfaces of γ-Fe; docs/cracks.md has the counts.
   */
  public double correlationFactor(double logDensity) {
    return Math.exp(
        CORRELATION * Math.max(0, table.logDensity(probability(), fabric(), 1) - logDensity));
  }

  private TraceFabric fabric() {
    return all.total() > 0 ? all.fabric() : READIEST;
  }

  private void addEquiaxed(double x, double y, double z, double weight, double chance) {
    Vector3 local = frame.apply(new Vector3(x, y, z));
    ofFamily.add(local.x(), local.y(), local.z(), weight * chance);
  }

  private void addStretched(double x, double y, double z, double weight, double chance) {
    var own = new Vector3(x, y, z);
    Vector3 trace = own.cross(normal);
    double along = trace.dot(axis);
    double share = along * along / Math.max(1e-12, trace.dot(trace));
    double length = weight * Math.sqrt(1 - share + share / (elongation * elongation));
    overloaded += weight * chance;
    unstretchedLength += length;
    Vector3 before = unstretched(own);
    addEquiaxed(before.x(), before.y(), before.z(), length, chance);
  }

  /** The unit normal that a plane had before the stretch. */
  private Vector3 unstretched(Vector3 unitNormal) {
    return unitNormal.plus(axis.times((elongation - 1) * unitNormal.dot(axis))).unit();
  }
}
