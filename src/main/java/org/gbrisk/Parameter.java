package org.gbrisk;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes a component of a plugin's record. Its key in a case is its name in snake case. A
 * component without this annotation is required.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Parameter {
  /** The meaning and the unit. */
  String value();

  /** The value, as YAML, that stands in where the case gives none. */
  String byDefault() default "";

  /** Whether the case may leave out a component that has no default. It is then null. */
  boolean optional() default false;
}
