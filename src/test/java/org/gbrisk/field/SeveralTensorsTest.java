package org.gbrisk.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gbrisk.field.Meshes.request;
import static org.gbrisk.mesh.CellTypes.HEXAHEDRON;
import static org.gbrisk.mesh.CellTypes.QUAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gbrisk.diagnostic.Diagnostic;
import org.gbrisk.diagnostic.Diagnostic.Severity;
import org.gbrisk.mesh.Association;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Known tensors are stored in each layout, and must come back one for one. */
class SeveralTensorsTest {
  private static final int CELLS = 5;
  private static final String SIX = "xx yy zz xy yz xz";
  private static final String NINE = "xx xy xz yx yy yz zx zy zz";
  private static final double[] TYPICAL = {250, -80, 40, 90, 60, -120};

  /** Six numbers a tensor, point after point and cell after cell. */
  private double[] tensors = new double[0];

  private int points;

  @ParameterizedTest
  @CsvSource({
    "12, 8, " + SIX + ", false, 20",
    "12, 8, " + SIX + ", true, 20",
    "12, 12, " + SIX + ", false, 20",
    "12, 8, " + NINE + ", false, 500",
    "12, 8, " + NINE + ", true, 500",
    "12, 8, xx yy zz xy yz zx yx zy xz, false, 20",
    "24, 4, " + NINE + ", false, 500",
    "13, 6, " + SIX + ", false, 20",
    "26, 9, " + SIX + ", false, 0",
    "26, 9, " + NINE + ", false, 0",
    "9, 4, xx yy zz xy, false, 20",
    "9, 9, xx yy zz xy, false, 20",
    "9, 4, " + SIX + ", false, 20"
  })
  void unnamedArrayIsSplitByWhatItsNumbersShow(
      int cellType, int count, String order, boolean byComponent, double scatter) {
    fill(count, order, scatter);
    Mesh mesh = Meshes.of(cellType, List.of(packed("sigma", order, byComponent)));
    StressField field = Meshes.field(mesh, request());
    assertReadsAll(field);
    assertThat(StressDoubts.about(field, mesh)).isEmpty();
  }

  @Test
  void unlikePointsAreADoubtUntilTheOrderIsGiven() {
    fill(8, SIX, 500);
    Mesh mesh = hexahedra(packed("sigma", SIX, false));
    assertReadsAll(Meshes.field(mesh, request()));
    assertThat(doubts(mesh, request())).singleElement().asString().contains("input.order");
    assertReadsAll(Meshes.field(mesh, ordered(SIX)));
    assertThat(doubts(mesh, ordered(SIX))).isEmpty();
    String all = String.join(" ", names(SIX, true));
    assertReadsAll(Meshes.field(hexahedra(packed("sigma", SIX, true)), ordered(all)));
  }

  @Test
  void twoWidthsThatFitAreRefusedUntilTheOrderIsGiven() {
    fill(4, SIX, 500);
    Mesh mesh = Meshes.of(23, List.of(packed("sigma", SIX, false)));
    assertThatThrownBy(() -> Meshes.field(mesh, request())).hasMessageContaining("24 unnamed");
    assertReadsAll(Meshes.field(mesh, ordered(SIX)));
  }

  /** The second face's xx equals the first one's von Mises stress. */
  @Test
  void facesOfAShellInPureBendingAreTwoTensors() {
    points = 2;
    tensors = new double[CELLS * 12];
    Arrays.setAll(tensors, i -> i % 12 == 0 ? -300 : i % 12 == 6 ? 300 : 0);
    assertReadsAll(Meshes.field(Meshes.of(9, List.of(packed("sigma", SIX, false))), ordered(SIX)));
  }

  @Test
  void orderOfSixIsNotLaidOverMatrices() {
    for (int count : new int[] {8, 27}) {
      fill(count, NINE, 20);
      Mesh mesh = hexahedra(packed("sigma", NINE, false));
      assertThatThrownBy(() -> Meshes.field(mesh, ordered(SIX)))
          .hasMessageContaining(count + " tensors of 9 numbers");
    }
  }

  @Test
  void invariantsAfterATensorAreNoSecondPoint() {
    double[] row = {250, -80, 40, 90, 60, -120, Math.sqrt(162_000), 900, 0, -900, 1800, 70};
    Mesh mesh = hexahedra(DataArray.of("S", 12, row));
    assertThat(Meshes.field(mesh, request()).tensorsPerTuple()).isOne();
    assertThat(Meshes.field(mesh, ordered(SIX)).tensorsPerTuple()).isOne();
    double[] tension = {100, 0, 0, 0, 0, 0, 101, 0, 0, 0, 0, 0};
    assertThat(Meshes.inspect(hexahedra(DataArray.of("S", 12, tension))).get(0).peakMises())
        .isCloseTo(101, within(1e-9));
  }

  @Test
  void unloadedStepHasTheUsualCountOfPoints() {
    Mesh mesh = hexahedra(DataArray.of("sigma", 72, new double[72]));
    assertThat(Meshes.field(mesh, request()).tensorsPerTuple()).isEqualTo(8);
    assertThat(doubts(mesh, request())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void repeatedNamesTellThePoints(boolean byComponent) {
    String order = "xx yy zz xy xz yz";
    fill(7, order, 500);
    List<String> names = names(order, byComponent).stream().map(name -> "SI" + name).toList();
    Mesh mesh =
        hexahedra(packed("RESU____SIEF_ELGA", order, byComponent).withComponentNames(names));
    assertReadsAll(Meshes.field(mesh, request()));
    assertReadsAll(Meshes.field(mesh, ordered(order)));
    assertThat(StressDoubts.about(Meshes.field(mesh, ordered(order)), mesh)).isEmpty();
  }

  @Test
  void namesThatRepeatIrregularlyAreNotAveraged() {
    String[] names = "XX YY ZZ XY YZ XZ XX YY XY".split(" ", -1);
    Mesh mesh = hexahedra(DataArray.of("S", 9, new double[9], names));
    assertThatThrownBy(() -> Meshes.field(mesh, request())).hasMessageContaining("do not repeat");
  }

  /** The arguments of a name are the point, the indices, the component's and the number's place. */
  @ParameterizedTest
  @CsvSource({
    "ipt%1$02d_stress_%2$s, 8, xx xy yy yz zx zz, ipt*_stress_*",
    "stress_%2$s_%1$d, 8, " + SIX + ", stress_*_*",
    "stress_%2$s_%1$02d, 27, " + SIX + ", stress_*_*",
    "stress_%2$s_hex8_GP%1$03d, 8, " + SIX + ", stress_*_hex8_GP*",
    "S%5$s_%1$d, 27, " + SIX + ", S*_*",
    "ip%1$02d_stress_%3$d, 12, " + SIX + ", ip*_stress_*",
    "Cauchy_Stress_%3$d_%1$d, 8, " + NINE + ", Cauchy_Stress_*_*",
    "Cauchy_Stress_%1$d_%3$d, 8, " + NINE + ", Cauchy_Stress_*_*",
    "stress_%1$d_%3$d, 8, " + SIX + ", stress_*_*",
    "Cauchy_Stress_%4$02d, 8, " + NINE + ", Cauchy_Stress_*"
  })
  void numberedScalarsAreJoined(String format, int count, String order, String name) {
    fill(count, order, 500);
    Mesh mesh = Meshes.of(HEXAHEDRON, scalars(format, order));
    assertReadsAll(Meshes.field(mesh, request()));
    assertReadsAll(Meshes.field(mesh, request(name)));
    assertThat(doubts(mesh, request())).isEmpty();
    assertThat(Meshes.inspect(mesh)).extracting(StressInterpretation::name).containsExactly(name);
  }

  @ParameterizedTest
  @CsvSource({"cauchy_gp_, 11", "S_IntegrationPoint_, 3", "stress_, 8"})
  void numberedArraysAreJoined(String prefix, int count) {
    fill(count, SIX, 500);
    List<DataArray> arrays = new ArrayList<>();
    IntStream.range(0, count).forEach(point -> arrays.add(0, ofPoint(prefix + point, point)));
    assertReadsAll(Meshes.field(Meshes.of(HEXAHEDRON, arrays), request()));
  }

  @Test
  void arrayForEachComponentIsJoined() {
    fill(8, SIX, 500);
    List<DataArray> arrays =
        Stream.of(SIX.split(" ", -1)).map(one -> packed("stress_" + one + "_", one, true)).toList();
    assertReadsAll(Meshes.field(Meshes.of(HEXAHEDRON, arrays), request()));
  }

  @Test
  void tensorsThatMayBeLoadsAreJoinedOnlyIfListed() {
    fill(2, SIX, 500);
    Mesh mesh = hexahedra(ofPoint("stress_1", 0), ofPoint("stress_2", 1));
    assertThatThrownBy(() -> Meshes.field(mesh, request())).hasMessageContaining("list several");
    assertThat(StressDoubts.about(Meshes.field(mesh, request("stress_1")), mesh)).isEmpty();
    assertReadsAll(Meshes.field(mesh, request("stress_1", "stress_2")));
  }

  @Test
  void meanBesideThePointsMustBeChosenAndIsWarnedOf() {
    fill(8, SIX, 500);
    List<DataArray> arrays = new ArrayList<>(scalars("ipt%1$02d_stress_%2$s", SIX));
    arrays.add(DataArray.of("stress", 6, new double[6 * CELLS]));
    Mesh mesh = Meshes.of(HEXAHEDRON, arrays);
    assertThatThrownBy(() -> Meshes.field(mesh, request()))
        .hasMessageContaining("'stress' on cells, 'ipt*_stress_*' on cells.");
    assertThat(StressDoubts.about(Meshes.field(mesh, request("stress")), mesh))
        .singleElement()
        .matches(warning -> warning.text().contains("lower peak than 'ipt*_stress_*'"));
    assertThat(doubts(mesh, request("ipt03_stress_*"))).singleElement().asString().contains("part");
  }

  @Test
  void fieldDataOfIntegrationPointsLiesOnItsCells() {
    fill(4, SIX, 500);
    double[] plastic = new double[4 * CELLS];
    plastic[4 * 3 + 2] = 0.01;
    Mesh mesh =
        Meshes.of(QUAD, List.of(DataArray.of("MaterialIDs", 1, new int[CELLS])))
            .withFieldArrays(
                List.of(
                    DataArray.of("sigma_ip", 6, tensors), DataArray.of("eps_p_ip", 1, plastic)));
    assertReadsAll(Meshes.field(mesh, request()));
    assertThat(PlasticStrain.yieldedIn(mesh, Association.CELL).stream()).containsExactly(3);
  }

  @ParameterizedTest
  @CsvSource({
    "eqps_8, 1",
    "ipt08_PE_xy, 1",
    "PE_IntegrationPoints, 48",
    "PE_gp_7, 6",
    "RESULTATEPSP_ELGA, 48"
  })
  void plasticStrainAtOnePointMarksItsCell(String name, int width) {
    double[] strain = new double[3 * width];
    strain[2 * width - 1] = 0.002;
    Mesh mesh = hexahedra(DataArray.of(name, width, strain));
    assertThat(PlasticStrain.yieldedIn(mesh, Association.CELL).stream()).containsExactly(1);
  }

  @Test
  void checksCoverTheLastPoint() {
    double[] tension = {100, 0, 0, 0, 0, 0, 0, 0, 0, 200, 0, 0, 0, 0, 0, 0, 0, 0};
    String[] names = (NINE + " " + NINE).split(" ", -1);
    Mesh mesh =
        hexahedra(
            DataArray.of("S", 18, tension, names),
            DataArray.of("mises", 2, new double[] {100, 200}),
            DataArray.of("mises_ip1", 1, new double[] {100}),
            DataArray.of("mises_ip2", 1, new double[] {220}),
            DataArray.of("mean_mises", 1, new double[] {150}),
            DataArray.of("peak_mises", 1, new double[] {250}));
    assertThat(CrossCheck.of(Meshes.field(mesh, request()), mesh))
        .extracting(check -> check.array() + " " + Math.round(100 * check.mismatch()))
        .containsExactly("mises 0", "mises_ip* 10", "peak_mises 25");
    tension[10] = 50;
    assertThat(StressDoubts.about(Meshes.field(mesh, request()), mesh))
        .singleElement()
        .matches(warning -> warning.text().contains("differ by up to 25%"));
  }

  private void fill(int count, String order, double scatter) {
    points = count;
    var random = new Random(count);
    tensors = new double[6 * count * CELLS];
    for (int i = 0; i < tensors.length; i++) {
      boolean stored = i % 6 < 4 || order.contains("yz");
      tensors[i] = stored ? TYPICAL[i % 6] + scatter * (2 * random.nextDouble() - 1) : 0;
    }
  }

  private double value(int cell, int point, String indices) {
    String sorted =
        indices.charAt(0) > indices.charAt(1)
            ? "" + indices.charAt(1) + indices.charAt(0)
            : indices;
    return tensors[6 * (cell * points + point) + SIX.indexOf(sorted) / 3];
  }

  private List<String> names(String order, boolean byComponent) {
    List<String> one = List.of(order.split(" ", -1));
    return byComponent
        ? one.stream().flatMap(name -> Collections.nCopies(points, name).stream()).toList()
        : Collections.nCopies(points, one).stream().flatMap(List::stream).toList();
  }

  private DataArray packed(String name, String order, boolean byComponent) {
    List<String> names = names(order, byComponent);
    int width = names.size();
    double[] values = new double[CELLS * width];
    for (int i = 0; i < values.length; i++) {
      int column = i % width;
      int point = byComponent ? column % points : column / (width / points);
      values[i] = value(i / width, point, names.get(column));
    }
    return DataArray.of(name, width, values);
  }

  private DataArray ofPoint(String name, int point) {
    return DataArray.of(
        name,
        6,
        IntStream.range(0, 6 * CELLS)
            .mapToDouble(i -> tensors[6 * (i / 6 * points + point) + i % 6])
            .toArray());
  }

  private List<DataArray> scalars(String format, String order) {
    String[] components = order.split(" ", -1);
    List<DataArray> arrays = new ArrayList<>();
    for (int i = 0; i < points * components.length; i++) {
      int point = i / components.length;
      String indices = components[i % components.length];
      String digits = indices.replace('x', '1').replace('y', '2').replace('z', '3');
      arrays.add(
          DataArray.of(
              format.formatted(point + 1, indices, i % components.length + 1, i + 1, digits),
              1,
              IntStream.range(0, CELLS)
                  .mapToDouble(cell -> value(cell, point, indices))
                  .toArray()));
    }
    return arrays;
  }

  /** In runs that start and end within cells. */
  private void assertReadsAll(StressField field) {
    assertThat(field.tensorsPerTuple()).isEqualTo(points);
    assertThat(field.size()).isEqualTo((long) CELLS * points);
    StressBlocks reader = field.newReader();
    double[] read = new double[tensors.length];
    double[] block = new double[6 * 13];
    for (int first = 0; first < field.size(); first += 13) {
      int count = (int) Math.min(13, field.size() - first);
      reader.read(first, count, block);
      System.arraycopy(block, 0, read, 6 * first, 6 * count);
    }
    assertThat(read).containsExactly(tensors, within(1e-9));
  }

  private static Mesh hexahedra(DataArray... arrays) {
    return Meshes.of(HEXAHEDRON, List.of(arrays));
  }

  private static StressRequest ordered(String order) {
    List<Slot> slots =
        Stream.of(order.split(" ", -1))
            .map(name -> Slot.of(name.charAt(0) - 'x', name.charAt(1) - 'x'))
            .toList();
    return new StressRequest(
        "input", StressUnit.MPA, List.of(), null, slots, StressRequest.Shears.TENSOR, null, 0);
  }

  private static List<String> doubts(Mesh mesh, StressRequest request) {
    return Diagnostic.texts(StressDoubts.about(Meshes.field(mesh, request), mesh), Severity.DOUBT);
  }
}
