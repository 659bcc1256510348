package org.gbrisk.io;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The state of a result at one time or load level. */
public record Step(OptionalDouble time, Block content) {
  /** The field array in which VTK files state their time. */
  public static final String TIME_ARRAY = "TimeValue";

  /** A step of a single mesh. */
  public static Step of(OptionalDouble time, Part part) {
    return new Step(time, new Block.Dataset("", List.of(part)));
  }

  /** Every piece of every block, in the file's order, with names like {@code shell/piece 2}. */
  public List<Part> parts() {
    var parts = new ArrayList<Part>();
    collect(content, content.name(), parts);
    return List.copyOf(parts);
  }

  private static void collect(Block block, String path, List<Part> parts) {
    if (block instanceof Block.Group group) {
      for (int i = 0; i < group.children().size(); i++) {
        Block child = group.children().get(i);
        collect(child, join(path, child.name().isEmpty() ? "block " + i : child.name()), parts);
      }
    } else if (block instanceof Block.Dataset dataset) {
      for (int i = 0; i < dataset.pieces().size(); i++) {
        Part piece = dataset.pieces().get(i);
        String name = dataset.pieces().size() > 1 ? join(path, "piece " + i) : path;
        parts.add(name.isEmpty() ? piece : piece.withName(name));
      }
    }
  }

  private static String join(String path, String name) {
    return path.isEmpty() ? name : path + "/" + name;
  }
}
