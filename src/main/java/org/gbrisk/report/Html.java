package org.gbrisk.report;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.p;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import j2html.TagCreator;
import j2html.tags.DomContent;
import j2html.tags.specialized.UlTag;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.gbrisk.parallel.Workers;
import org.gbrisk.result.RunResult;
import org.gbrisk.surface.Section;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Numbers;

/** Small parts that the pages share. j2html escapes every text and attribute. */
final class Html {
  static final DomContent NOTHING = TagCreator.text("");

  private static final int DIGITS = 3;
  private static final int MOST_ON_A_PHONE = 4;

  private Html() {}

  /** One column of a table whose rows show things of one type. */
  record Column<T>(String title, boolean numeric, Function<T, DomContent> cell) {
    static <T> Column<T> of(String title, Function<T, DomContent> cell) {
      return new Column<>(title, false, cell);
    }

    static <T> Column<T> figures(String title, Function<T, String> cell) {
      return new Column<>(title, true, cell.andThen(TagCreator::text));
    }
  }

  static <T> DomContent table(List<T> rows, List<Column<T>> columns) {
    DomContent head =
        tr(each(columns, column -> th(column.title).withCondClass(column.numeric, "number")));
    DomContent body = each(rows, row -> tr(each(columns, column -> cell(column, row))));
    return div(TagCreator.table(thead(head), tbody(body))
            .withCondClass(columns.size() > MOST_ON_A_PHONE, "wide"))
        .withClass("scroll");
  }

  private static <T> DomContent cell(Column<T> column, T row) {
    return td(column.cell.apply(row))
        .withData("title", column.title)
        .withCondClass(column.numeric, "number");
  }

  /** Parts that take long, made side by side. */
  static DomContent together(List<Supplier<DomContent>> parts) {
    return each(Workers.mapEach(parts.size(), i -> parts.get(i).get()), part -> part);
  }

  static DomContent note(String text) {
    return p(text).withClass("note");
  }

  static DomContent tag(String tone, String text) {
    return span(text).withClasses("tag", tone);
  }

  static DomContent swatch(String colour) {
    return span().withClass("swatch").withStyle("background:" + colour);
  }

  static DomContent fact(String name, String value) {
    return div(dt(name), dd(value));
  }

  static DomContent tile(String name, String figure, String meaning) {
    return div(dt(name), dd(figure).withClass("figure"), dd(meaning).withClass("note"));
  }

  static UlTag list(List<String> texts) {
    return ul(each(texts, text -> li(text)));
  }

  /** Three digits, or a dash for a figure that does not exist. */
  static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, DIGITS) : "–";
  }

  /** With digits enough to tell the value from a limit that it is judged against. */
  static String number(double value, double limit) {
    int digits = DIGITS;
    while (value != limit
        && Double.isFinite(value)
        && Numbers.rounded(value, digits).equals(Numbers.rounded(limit, digits))) {
      digits++;
    }
    return digits == DIGITS ? number(value) : Numbers.rounded(value, digits);
  }

  /** A name with its unit, if that is known. */
  static String titled(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** A load margin is infinite where no load reaches the threshold. */
  static String margin(double margin) {
    return Double.isInfinite(margin) ? "∞" : number(margin, 1);
  }

  /** An area on the outline of a plane section is per unit depth. */
  static String areaUnit(RunResult run) {
    String unit = run.screeningSettings().lengthUnit();
    if (run.screeningSettings().section() == Section.PLANE) {
      return unit.isEmpty() ? "per unit of depth" : unit + "² per " + unit + " of depth";
    }
    return unit.isEmpty() ? "" : unit + "²";
  }

  static String percent(double share) {
    return number(100 * share) + "%";
  }

  static String position(Vector3 position) {
    return "(" + numbers(position.toArray(), 5) + ")";
  }

  /** Rounded to digits of the largest, so that a solver's noise reads as 0. */
  static String numbers(double[] values, int digits) {
    double largest = DoubleStream.of(values).map(Math::abs).max().orElse(0);
    double unit = largest > 0 ? Math.pow(10, Math.floor(Math.log10(largest)) + 1 - digits) : 1;
    return Numbers.listed(
        digits, ", ", DoubleStream.of(values).map(value -> Math.rint(value / unit) * unit));
  }

  /** A share as a CSS length. */
  static String along(double share) {
    return Math.round(1e4 * share) / 100.0 + "%";
  }
}
