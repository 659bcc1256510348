package org.gbrisk.run.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gbrisk.InputFault;
import org.gbrisk.numerics.LinearTable;
import org.gbrisk.overload.Site;
import org.gbrisk.spec.Case;
import org.gbrisk.spec.Family;
import org.gbrisk.spec.Grains;
import org.gbrisk.spec.Region;
import org.gbrisk.strength.Clock;
import org.gbrisk.surface.SiteNormals;
import org.jspecify.annotations.Nullable;

/**
 * The points or cells of one part with all that a case needs to know of them besides the stress:
 * their regions, material frames, strength factors, and their place on the screened surface.
 */
public final class Sites {
  /** The values of an array that lie beyond the ends of its factor's table. */
  public record Excess(Family.Factor factor, DoubleSummaryStatistics values) {}

  private final List<Region> regions;
  private final SiteSource source;
  private final long present;

  /** By region; null where the case fixes the frame. */
  private final @Nullable GrainFrames[] frames;

  /** By region, a place with the case's own frame. */
  private final Site[] fixedFrames;

  // One bit for each region that depends on the surface, and whose P there bounds yielding.
  private final long atSurface;
  private final long boundingYield;

  /** By region and family, the product of its factors at each site; empty if it has none. */
  private final double[][][] factors;

  /**
   * By region, family and factor, its array's value at each site. Only histories and variants need
   * them.
   */
  private final double[][][][] values;

  /** By region, family and clock, the temperature at each site; empty where it is one number. */
  private final double[][][][] temperatures;

  private final Map<Clock, TemperatureRange> temperatureRanges;
  private final BitSet beyondTables;
  private final Yielding yielding;
  private final List<Excess> excesses;

  /** So many sites in a row share one point or cell of the source. */
  private final int each;

  /** The points or cells of the source that these sites are of; null for all. */
  private final int @Nullable [] chosen;

  /** Whether the regions are those of a variant of the case, whose tables of factors may differ. */
  private final boolean isVariant;

  private SiteNormals normals = SiteNormals.NONE;

  /** The points or cells of the source that are mapped; null for all. */
  private @Nullable BitSet limit;

  /** A block need not have the arrays of a region that none of its sites lies in. */
  public Sites(Case study, SiteSource source, Yielding yielding) {
    this.yielding = yielding;
    beyondTables = new BitSet();
    excesses = new ArrayList<>();
    each = 1;
    chosen = null;
    isVariant = false;
    this.source = source;
    regions = study.regions();
    long seen = 0;
    for (int site = 0; site < source.count(); site++) {
      seen |= source.regionsAt(site);
    }
    present = seen;
    frames = new GrainFrames[regions.size()];
    fixedFrames = fixedFramesOf(regions);
    atSurface = bitsOf(Region::dependsOnSurface);
    boundingYield = bitsOf(Region::boundsYielding);
    values = new double[regions.size()][][][];
    temperatures = new double[regions.size()][][][];
    temperatureRanges = new LinkedHashMap<>();
    factors = new double[regions.size()][0][];
    for (int region = 0; region < regions.size(); region++) {
      if (holds(region)) {
        readArraysOf(region, study.timing() != null || study.uncertainty() != null);
      }
    }
  }

  private Sites(
      Sites shared, int each, int @Nullable [] chosen, List<Region> regions, boolean isVariant) {
    this.isVariant = isVariant;
    this.each = each;
    this.chosen = chosen;
    this.regions = regions;
    source = shared.source;
    present = shared.present;
    frames = shared.frames;
    fixedFrames = fixedFramesOf(regions);
    atSurface = shared.atSurface;
    boundingYield = shared.boundingYield;
    factors = shared.factors;
    values = shared.values;
    temperatures = shared.temperatures;
    temperatureRanges = shared.temperatureRanges;
    beyondTables = shared.beyondTables;
    yielding = shared.yielding;
    excesses = shared.excesses;
    normals = shared.normals;
    limit = shared.limit;
  }

  /** Each site so many times in a row, as the integration points of a cell. */
  Sites repeated(int times) {
    return new Sites(this, times, chosen, regions, isVariant);
  }

  /** Some of the points or cells, which are then numbered from 0. */
  Sites only(int[] some) {
    return new Sites(
        this,
        each,
        chosen == null ? some : Arrays.stream(some).map(i -> chosen[i]).toArray(),
        regions,
        isVariant);
  }

  /** The same sites in a variant of a case that has uncertainty. */
  Sites under(Case variant) {
    return new Sites(this, each, chosen, variant.regions(), true);
  }

  private static Site[] fixedFramesOf(List<Region> regions) {
    return regions.stream().map(region -> region.grains().fixedFrame()).toArray(Site[]::new);
  }

  /** Tells the sites of the screened surface, before they are mapped. */
  public void setNormals(SiteNormals ofSurface) {
    normals = ofSurface;
  }

  /** Leaves out all other points or cells, before they are mapped. */
  public void limitTo(BitSet mapped) {
    limit = mapped;
  }

  /** Such a site has no value in the map, is in no count, and remembers nothing. */
  public boolean isLeftOut(int site) {
    return limit != null && !limit.get(owner(site));
  }

  /** Whether the sites are the several points of cells. */
  public boolean areRepeated() {
    return each > 1;
  }

  /** Differs between two limits. */
  public int limitDigest() {
    return Objects.hashCode(limit);
  }

  public int count() {
    return Math.multiplyExact(chosen == null ? source.count() : chosen.length, each);
  }

  /** One bit for each of the case's regions that the site lies in. */
  public long regionsAt(int site) {
    return source.regionsAt(owner(site));
  }

  /** Whether any site lies in this region. */
  public boolean holds(int region) {
    return (present >> region & 1) != 0;
  }

  public List<Excess> excesses() {
    return excesses;
  }

  /** The {@link SiteFlag}s that the mesh's arrays give a site. */
  int flagsAt(int site) {
    return (yielding.sites().get(owner(site)) ? SiteFlag.PLASTIC.bit() : 0)
        | (beyondTables.get(owner(site)) ? SiteFlag.BEYOND_TABLE.bit() : 0);
  }

  /** Whether a site is a point of no cell, and so no material. */
  boolean isLoose(int site) {
    return source.isLoose(owner(site));
  }

  /** Whether a site has yielded, but so slightly and at such a place that its P is a bound. */
  boolean isBoundedThoughYielded(int site) {
    return yielding.slight().get(owner(site))
        && (regionsAt(site) & ~boundingYield) == 0
        && normals.countAt(owner(site)) > 0;
  }

  boolean hasNormal(int site) {
    return atSurface != 0 && normals.countAt(owner(site)) > 0;
  }

  /** How many orientations are to be tried at a site: each of its frames with each normal. */
  public int orientationCount(int site, int region) {
    GrainFrames own = frames[region];
    return (own == null ? 1 : own.countAt(owner(site))) * Math.max(1, normalCount(site, region));
  }

  /** Fills in a place with one of those; false if the mesh gives no frame. */
  public boolean describe(int site, int region, int orientation, Site into) {
    int count = normalCount(site, region);
    if (count > 0) {
      normals.copy(owner(site), orientation % count, into.normal());
    } else if (atSurface != 0) {
      Arrays.fill(into.normal(), 0);
    }
    GrainFrames own = frames[region];
    if (own == null) {
      into.takeFrame(fixedFrames[region]);
      return true;
    }
    return own.describe(owner(site), orientation / Math.max(1, count), into);
  }

  private int normalCount(int site, int region) {
    return (atSurface >> region & 1) == 0 ? 0 : normals.countAt(owner(site));
  }

  private long bitsOf(Predicate<Region> test) {
    return IntStream.range(0, regions.size())
        .filter(region -> test.test(regions.get(region)))
        .mapToLong(region -> 1L << region)
        .sum();
  }

  /** On a family's strength; NaN if an array that it depends on has no finite value here. */
  public double factorAt(int site, int region, int family) {
    double[] product = factors[region][family];
    double factor = product.length == 0 ? 1 : product[owner(site)];
    return isVariant && !Double.isNaN(factor) ? lookedUp(site, region, family) : factor;
  }

  private double lookedUp(int site, int region, int family) {
    List<Family.Factor> own = regions.get(region).families().get(family).factors();
    double product = 1;
    for (int i = 0; i < own.size(); i++) {
      product *= own.get(i).table().at(factorValue(site, region, family, i));
    }
    return product;
  }

  public int factorCount(int region, int family) {
    return values[region][family].length;
  }

  /** The value of the array behind one of a family's factors, in a time study. */
  public double factorValue(int site, int region, int family, int factor) {
    return values[region][family][factor][owner(site)];
  }

  /** That of one of a family's clocks, in its unit. */
  public double temperature(int site, int region, int family, int index, Clock clock) {
    double[] read = temperatures[region][family][index];
    return read.length == 0 ? clock.temperature() : read[owner(site)];
  }

  public Map<Clock, TemperatureRange> temperatureRanges() {
    return temperatureRanges;
  }

  private int owner(int site) {
    int own = each == 1 ? site : site / each;
    return chosen == null ? own : chosen[own];
  }

  private void readArraysOf(int region, boolean keepsValues) {
    Grains grains = regions.get(region).grains();
    if (!grains.arrays().isEmpty()) {
      frames[region] = source.frames(grains, region);
    }
    List<Family> families = regions.get(region).families();
    factors[region] = new double[families.size()][];
    values[region] = new double[families.size()][0][];
    temperatures[region] = new double[families.size()][][];
    Map<Clock, double[]> byClock = new HashMap<>();
    for (int family = 0; family < families.size(); family++) {
      List<Family.Factor> own = families.get(family).factors();
      double[][] read = source.factorValues(own, region);
      factors[region][family] = product(own, read, region);
      if (keepsValues) {
        values[region][family] = read;
      }
      temperatures[region][family] =
          families.get(family).clocks().stream()
              .map(clock -> byClock.computeIfAbsent(clock, key -> temperaturesOf(key, region)))
              .toArray(double[][]::new);
      for (double[] temperature : temperatures[region][family]) {
        factors[region][family] = unknownWithout(temperature, factors[region][family]);
      }
    }
  }

  private double[] temperaturesOf(Clock clock, int region) {
    double[] read = clock.array() == null ? null : source.temperatures(clock.array(), region);
    TemperatureRange range =
        read == null
            ? new TemperatureRange(clock.temperature(), clock.temperature(), false)
            : TemperatureRange.of(
                read, site -> (regionsAt(site) >> region & 1) != 0 && !isLoose(site));
    if (clock.unit().kelvin(range.coldest()) <= 0) {
      throw new InputFault(
          "the temperature '"
              + clock.array()
              + "' falls to "
              + clock.unit().words(range.coldest())
              + ", which is not above absolute zero. Check the clock's unit, and fill the array.");
    }
    temperatureRanges.merge(clock, range, TemperatureRange::with);
    return read == null ? new double[0] : read;
  }

  /** A strength is unknown where its temperature is. */
  private static double[] unknownWithout(double[] temperature, double[] product) {
    if (Arrays.stream(temperature).allMatch(Double::isFinite)) {
      return product;
    }
    return IntStream.range(0, temperature.length)
        .mapToDouble(
            site ->
                !Double.isFinite(temperature[site])
                    ? Double.NaN
                    : product.length == 0 ? 1 : product[site])
        .toArray();
  }

  private double[] product(List<Family.Factor> ofFamily, double[][] read, int region) {
    double[] product = new double[ofFamily.isEmpty() ? 0 : count()];
    Arrays.fill(product, 1);
    for (int i = 0; i < read.length; i++) {
      LinearTable table = ofFamily.get(i).table();
      var outside = new DoubleSummaryStatistics();
      for (int site = 0; site < product.length; site++) {
        double value = read[i][site];
        product[site] *= Double.isFinite(value) ? table.at(value) : Double.NaN;
        if (Double.isFinite(value)
            && (regionsAt(site) >> region & 1) != 0
            && !table.covers(value)) {
          outside.accept(value);
          beyondTables.set(site, beyondTables.get(site) || table.fallsTowards(value));
        }
      }
      if (outside.getCount() > 0) {
        excesses.add(new Excess(ofFamily.get(i), outside));
      }
    }
    return product;
  }
}
