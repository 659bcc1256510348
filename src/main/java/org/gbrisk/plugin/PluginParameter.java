package org.gbrisk.plugin;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gbrisk.Internal;
import org.gbrisk.Parameter;
import org.gbrisk.text.Names;

/**
 * One parameter of a plugin, as a case sees it.
 *
 * @param byDefault as YAML; empty if there is none
 */
@Internal
public record PluginParameter(
    String key, RecordComponent component, String meaning, String byDefault, boolean required) {

  /** The parameters of a plugin's record, in the order of its constructor. */
  public static List<PluginParameter> of(Class<?> type) {
    return Arrays.stream(type.getRecordComponents()).map(PluginParameter::from).toList();
  }

  /** The words that it takes, if it is an enum. */
  public List<String> choices() {
    Object[] constants = component.getType().getEnumConstants();
    return constants == null
        ? List.of()
        : Arrays.stream(constants).map(constant -> Names.of((Enum<?>) constant)).toList();
  }

  private static PluginParameter from(RecordComponent component) {
    String key =
        component.getName().replaceAll("(?<=[a-z\\d])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    Parameter about = component.getAnnotation(Parameter.class);
    return about == null
        ? new PluginParameter(key, component, "", "", true)
        : new PluginParameter(
            key,
            component,
            about.value(),
            about.byDefault(),
            about.byDefault().isEmpty() && !about.optional());
  }
}
