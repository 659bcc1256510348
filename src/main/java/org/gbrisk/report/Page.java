package org.gbrisk.report;

import static j2html.TagCreator.body;
import static j2html.TagCreator.details;
import static j2html.TagCreator.each;
import static j2html.TagCreator.footer;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.link;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.style;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.title;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import j2html.tags.DomContent;
import java.util.Base64;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gbrisk.report.scene.Packing;
import org.gbrisk.spec.ReportHeading;
import org.gbrisk.text.Version;

/** Wraps content into one file that needs no other, with its style and scripts. */
final class Page {
  /** A script of this type is data, which a browser does not run. */
  static final String PACKED = "application/octet-stream";

  /** Each imports only those before it. */
  private static final List<String> MODULES =
      List.of("dom", "edges", "materials", "surface", "camera", "gestures", "viewer", "page");

  /** A later run knows its own page by what follows the title, near the start of the file. */
  private static final int LONGEST_TITLE = 300;

  private Page() {}

  /** The name stands in for a title that the case does not give. */
  static String of(
      String kind,
      ReportHeading heading,
      String name,
      String subject,
      Supplier<DomContent> content) {
    String title = heading.title().isBlank() ? name : heading.title();
    String byline =
        Stream.of(
                subject,
                heading.author(),
                heading.revision().isBlank() ? "" : "Revision " + heading.revision())
            .filter(part -> !part.isBlank())
            .collect(Collectors.joining(" · "));
    String loader = Assets.own("unpack.js");
    String hash =
        Base64.getEncoder().encodeToString(Hashing.sha256().hashString(loader, UTF_8).asBytes());
    DomContent head =
        head(
            meta().withCharset("utf-8"),
            meta()
                .attr("http-equiv", "Content-Security-Policy")
                .withContent(
                    "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src blob:"
                        + (" 'sha256-" + hash + "'")),
            meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
            title(Ascii.truncate(title, LONGEST_TITLE, "…") + " · " + kind),
            link().withRel("icon").withHref("data:,"),
            style(rawHtml(Assets.own("page.css"))));
    DomContent body =
        body(
            header(p(kind).withClass("kicker"), h1(title), Html.note(byline)),
            Html.together(List.of(() -> main(content.get()), Page::modules)),
            footer(
                    p("Written by gbrisk " + Version.current() + "."),
                    details(summary("The 3-D view uses three.js"), pre(Assets.three("LICENSE"))))
                .withClass("note"),
            script(rawHtml(loader)).withType("module"));
    return "<!DOCTYPE html>\n" + html(head, body).withLang("en").render() + "\n";
  }

  private static DomContent modules() {
    return each(
        module("./three.core.min.js", Assets.three("build/three.core.min.js")),
        module("three", Assets.three("build/three.module.min.js")),
        each(MODULES, module -> module("./" + module + ".js", Assets.own(module + ".js"))));
  }

  private static DomContent module(String specifier, String source) {
    return script(rawHtml(Packing.text(source.getBytes(UTF_8))))
        .withType(PACKED)
        .withData("module", specifier);
  }
}
