package org.gbrisk.io.vtkhdf;

import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.links.SoftLink;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.gbrisk.BadInputException;
import org.gbrisk.io.InputFile;
import org.gbrisk.mesh.InvalidMeshException;

/** A group or dataset of an HDF5 file. Its faults, and the library's, name the file and itself. */
record Entry(InputFile file, Node node) {
  BadInputException damaged(String problem) {
    return new BadInputException(file.path(), node.getPath(), problem + InputFile.EXPORT_AGAIN);
  }

  BadInputException unsupported(String what) {
    return new BadInputException(
        file.path(),
        node.getPath(),
        what + " is not supported. Open the file in ParaView and save it as .vtu or .vtm.");
  }

  <T> T guarded(Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw e;
    } catch (InvalidMeshException e) {
      throw damaged(String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof UnsupportedHdfException)) {
        cause = cause.getCause();
      }
      String reason = String.valueOf(cause.getMessage());
      if (cause instanceof UnsupportedHdfException || reason.contains("filter is not available")) {
        throw unsupported("an HDF5 feature in use (" + reason + ")");
      }
      throw damaged("cannot be read (" + reason + ")");
    }
  }

  String name() {
    return node.getName();
  }

  /** The members of a group; links are left for {@link #target} to follow. */
  List<Entry> children() {
    return members().values().stream().map(child -> new Entry(file, child)).toList();
  }

  Entry target() {
    if (node instanceof SoftLink link) {
      return new Entry(file, guarded(link::getTarget));
    }
    if (node.isLink()) {
      throw unsupported("a link to another file");
    }
    return this;
  }

  Optional<Entry> find(String name) {
    return Optional.ofNullable(members().get(name)).map(child -> new Entry(file, child).target());
  }

  Entry get(String name) {
    return find(name).orElseThrow(() -> damaged("lacks '" + name + "'"));
  }

  /** The values of an attribute; none if it is absent. */
  List<Object> attribute(String name) {
    return guarded(
        () -> {
          Attribute attribute = node.getAttribute(name);
          var values = new ArrayList<Object>();
          if (attribute != null && !attribute.isEmpty()) {
            if (attribute.getSizeInBytes() > file.size()) {
              throw damaged("attribute '" + name + "' is larger than the file");
            }
            flatten(attribute.getData(), values);
          }
          return values;
        });
  }

  String text(String attribute) {
    return attribute(attribute).stream().findFirst().map(Object::toString).orElse("").trim();
  }

  List<Double> numbers(String attribute, int count) {
    List<Object> values = attribute(attribute);
    if (values.size() != count || !values.stream().allMatch(Number.class::isInstance)) {
      throw damaged("needs an attribute '" + attribute + "' of " + count + " numbers");
    }
    return values.stream().map(value -> ((Number) value).doubleValue()).toList();
  }

  private Map<String, Node> members() {
    if (node instanceof Group group) {
      return guarded(group::getChildren);
    }
    throw damaged("is not a group");
  }

  private static void flatten(Object data, List<Object> into) {
    if (data.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(data); i++) {
        flatten(Array.get(data, i), into);
      }
    } else {
      into.add(data);
    }
  }
}
