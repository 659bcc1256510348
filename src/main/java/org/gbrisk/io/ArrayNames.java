package org.gbrisk.io;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gbrisk.mesh.DataArray;

/** Keeps arrays that a file gives no name, or the same name, apart. */
public final class ArrayNames {
  private ArrayNames() {}

  /** Appends the array, as {@code name (2)} or the like if its name is taken; returns its name. */
  public static String addDistinct(List<DataArray> arrays, DataArray array) {
    Set<String> taken = arrays.stream().map(DataArray::name).collect(Collectors.toSet());
    String base = array.name().isEmpty() ? "unnamed" : array.name();
    String name = base;
    for (int copy = 2; taken.contains(name); copy++) {
      name = base + " (" + copy + ")";
    }
    arrays.add(array.withName(name));
    return name;
  }
}
