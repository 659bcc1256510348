package org.gbrisk.io.vtkxml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An XML element to be written. */
final class Tag {
  private final String name;
  private final StringBuilder attributes = new StringBuilder();
  private final List<Tag> children = new ArrayList<>();

  Tag(String name) {
    this.name = name;
  }

  static Tag root(String type, String version) {
    return new Tag("VTKFile")
        .with("type", type)
        .with("version", version)
        .with("byte_order", "LittleEndian")
        .with("header_type", "UInt64");
  }

  /** Adds an attribute, unless its value is empty. A list is written with spaces. */
  Tag with(String attribute, Object value) {
    String text =
        value instanceof List<?> list
            ? list.stream().map(String::valueOf).collect(Collectors.joining(" "))
            : value.toString();
    if (!text.isEmpty()) {
      attributes.append(' ').append(attribute).append("=\"");
      text.codePoints().forEachOrdered(code -> attributes.append(escaped(code)));
      attributes.append('"');
    }
    return this;
  }

  /** Adds a child and returns it. */
  Tag add(String childName) {
    var child = new Tag(childName);
    children.add(child);
    return child;
  }

  /** The whole file. */
  String document() {
    return unclosedDocument() + "</" + name + ">\n";
  }

  /** The file without the root's closing tag. */
  String unclosedDocument() {
    var text =
        new StringBuilder("<?xml version=\"1.0\"?>\n<")
            .append(name)
            .append(attributes)
            .append(">\n");
    children.forEach(child -> child.appendTo(text, "  "));
    return text.toString();
  }

  private void appendTo(StringBuilder text, String indent) {
    text.append(indent)
        .append('<')
        .append(name)
        .append(attributes)
        .append(children.isEmpty() ? "/>\n" : ">\n");
    if (!children.isEmpty()) {
      children.forEach(child -> child.appendTo(text, indent + "  "));
      text.append(indent).append("</").append(name).append(">\n");
    }
  }

  private static String escaped(int code) {
    return switch (code) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      case '\t', '\n', '\r' -> "&#" + code + ";";
      // XML has no way to hold these.
      default -> code < ' ' || code == 0xfffe || code == 0xffff ? "?" : Character.toString(code);
    };
  }
}
