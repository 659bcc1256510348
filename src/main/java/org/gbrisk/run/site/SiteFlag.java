package org.gbrisk.run.site;

import org.gbrisk.diagnostic.Topic;

/**
 * What may keep a site's P from being the truth. Each is a bit, and a doubt where it can govern.
 */
public enum SiteFlag {
  NOT_FINITE(Topic.STRESS_NOT_FINITE, "The stress is not finite in places. P is NaN there."),
  UNDEFINED(
      Topic.MISSING_VALUE,
      "A grain axis, a strength factor or a temperature has no value in places. P is NaN there."),
  UNLISTED(
      Topic.UNLISTED_REGION,
      "No listed region holds a part of the screened surface. P is NaN there."),
  YIELD(
      Topic.YIELD,
      "The von Mises stress exceeds yield_stress between two steps. The model is elastic and does"
          + " not hold there."),
  PLASTIC(
      Topic.YIELD,
      "The file's plastic strain shows yielding. The model is elastic and does not hold there."),
  BEYOND_TABLE(
      Topic.FACTOR_TABLE,
      "A strength factor is still falling where its table ends, and the mesh has values beyond"
          + " that. Extend the table."),
  FORGOTTEN(
      Topic.KEPT_STATES,
      "With the extreme states that were not kept, P_ever could exceed the threshold. Raise"
          + " time.kept_states."),
  RIVAL_ORDER(
      Topic.STRESS_READING,
      "The order of the stress's components is assumed, and under another usual order P exceeds the"
          + " threshold. Set input.order.");

  static final int YIELDING = YIELD.bit() | PLASTIC.bit();

  final Topic topic;

  /** What the doubt says, unless a check of the map has said it with counts. */
  final String text;

  SiteFlag(Topic topic, String text) {
    this.topic = topic;
    this.text = text;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are stored only in a checkpoint of this version.
  public int bit() {
    return 1 << ordinal();
  }

  public static boolean showYielding(int flags) {
    return (flags & YIELDING) != 0;
  }
}
