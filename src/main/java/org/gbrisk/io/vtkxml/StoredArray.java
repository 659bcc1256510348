package org.gbrisk.io.vtkxml;

import java.util.List;
import org.gbrisk.mesh.Bytes;
import org.gbrisk.mesh.DataArray;
import org.gbrisk.mesh.ValueType;

/** What is remembered of an array once its values have been written. */
record StoredArray(
    String name,
    ValueType type,
    int components,
    long tuples,
    List<String> componentNames,
    long offset) {
  static StoredArray of(DataArray array, long offset) {
    return new StoredArray(
        array.name(),
        array.type(),
        array.components(),
        array.tuples(),
        array.componentNames(),
        offset);
  }

  boolean isShapedLike(StoredArray other) {
    return XmlNames.of(type).equals(XmlNames.of(other.type)) && components == other.components;
  }

  /** An array like this one for a piece that lacks it: NaN where the type has that, else zero. */
  DataArray blank(long count) {
    long values = count * components;
    DataArray blank =
        type.isFloatingPoint()
            ? DataArray.computed(name, type, components, count, i -> Double.NaN)
            : DataArray.ofValues(
                name,
                type,
                components,
                values,
                Bytes.zeros(type == ValueType.STRING ? values : type.bytesFor(values)));
    return blank.withComponentNames(componentNames);
  }

  /** Adds the element that a parallel file declares it by. */
  void declareIn(Tag section) {
    describe(section.add(type == ValueType.STRING ? "PArray" : "PDataArray"));
  }

  /** Adds the element that points to its values. */
  Tag addTo(Tag section) {
    return describe(section.add(type == ValueType.STRING ? "Array" : "DataArray"))
        .with("format", "appended")
        .with("offset", offset);
  }

  private Tag describe(Tag tag) {
    tag.with("type", XmlNames.of(type))
        .with("IdType", type == ValueType.ID ? "1" : "")
        .with("Name", name)
        .with("NumberOfComponents", components == 1 ? "" : components);
    for (int i = 0; i < componentNames.size(); i++) {
      tag.with("ComponentName" + i, componentNames.get(i));
    }
    return tag;
  }
}
