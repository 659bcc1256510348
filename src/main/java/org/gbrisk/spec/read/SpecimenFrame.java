package org.gbrisk.spec.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gbrisk.spec.MaterialDirection;
import org.gbrisk.tensor.Rotation;
import org.gbrisk.tensor.Vector3;
import org.gbrisk.text.Numbers;

/**
 * How a measured specimen lies in the component, as the material's frame and the way into it. That
 * way depends on the specimen alone, so that turning it in the component needs no new simulation.
 */
record SpecimenFrame(MaterialDirection axis, MaterialDirection across, Rotation toMaterial) {
  /** Typed vectors may miss a right angle by so many degrees. */
  private static final int SKEW = 5;

  /**
   * One of the specimen's axes, as the case gives it.
   *
   * @param own its direction in the specimen's frame
   */
  private record Given(String name, Vector3 own, MaterialDirection direction) {
    boolean isFixed() {
      return direction.array() == null;
    }

    boolean liesAlong(MaterialDirection other) {
      return (isFixed() && other.array() == null)
          ? direction.fixed().cross(other.fixed()).length() < 1e-3
          : direction.equals(other);
    }
  }

  /** Reads {@code texture.axes}, and for elongated grains {@code grains.axis}. */
  static SpecimenFrame read(CaseNode axes, CaseNode grainAxis, boolean elongated) {
    List<Given> given = given(axes);
    if (elongated) {
      grainAxis.required(
          "Elongated grains with a measured texture need their direction, as a vector or as one of"
              + " the arrays of texture.axes.");
    }
    MaterialDirection along = grainAxis.isPresent() ? GrainsReader.direction(grainAxis) : null;
    if (given.stream().allMatch(Given::isFixed)) {
      Rotation toSpecimen = toSpecimen(given, axes);
      if (!elongated || along == null) {
        return fixed(toSpecimen, toSpecimen.z());
      } else if (along.array() == null) {
        return fixed(toSpecimen, along.fixed());
      }
    } else if (!elongated || along == null) {
      return of(given.get(0), given.get(1));
    }
    for (int i = 0; i < 2; i++) {
      if (given.get(i).liesAlong(along)) {
        return of(given.get(i), given.get(1 - i));
      }
    }
    throw grainAxis.error(
        "the grains' direction must be the same in the specimen everywhere. Give it and"
            + " texture.axes as vectors, or make it one of the two texture.axes.");
  }

  /** In the order z, x, y, in which they serve as the material's z and x. */
  private static List<Given> given(CaseNode axes) {
    axes.allow(PhysicsKeys.SPECIMEN_AXES);
    List<Given> given = new ArrayList<>();
    List<Vector3> own = List.of(Vector3.Z, Vector3.X, Vector3.Y);
    for (int i = 0; i < 3; i++) {
      String name = "zxy".substring(i, i + 1);
      if (axes.get(name).isPresent()) {
        given.add(new Given(name, own.get(i), GrainsReader.direction(axes.get(name))));
      }
    }
    if (given.size() < 2) {
      throw axes.error(
          "say how two of the axes of the file's Euler angles lie in the component, as vectors or"
              + " arrays, as in {x: [1, 0, 0], z: RADIAL}. No file says so.");
    }
    if (given.size() == 3 && !given.stream().allMatch(Given::isFixed)) {
      throw axes.error("with arrays, give only two axes. The third follows from them.");
    }
    if (given.get(0).direction.equals(given.get(1).direction)) {
      throw axes.error("two axes have the same direction. Give two at right angles.");
    }
    return given;
  }

  /** From the component's frame. The first axis holds exactly, and the second is squared to it. */
  private static Rotation toSpecimen(List<Given> given, CaseNode axes) {
    for (int i = 0; i < given.size(); i++) {
      Given one = given.get(i);
      Given next = given.get((i + 1) % given.size());
      double degrees =
          Math.toDegrees(
              Math.atan2(
                  one.direction.fixed().cross(next.direction.fixed()).length(),
                  one.direction.fixed().dot(next.direction.fixed())));
      if (Math.abs(degrees - 90) > SKEW) {
        throw axes.error(
            one.name
                + " and "
                + next.name
                + " are "
                + Numbers.rounded(degrees, 3)
                + "° apart. Give axes within "
                + SKEW
                + "° of a right angle.");
      }
    }
    Rotation toMaterial = frame(given.get(0).direction.fixed(), given.get(1).direction.fixed());
    if (given.size() == 3 && toMaterial.y().dot(given.get(2).direction.fixed()) < 0) {
      throw axes.error(
          "x, y and z are left-handed, but the frame of Euler angles is right-handed. Reverse the"
              + " one that is wrong.");
    }
    return frame(given.get(0).own, given.get(1).own).inverse().after(toMaterial);
  }

  private static SpecimenFrame of(Given axis, Given across) {
    return new SpecimenFrame(axis.direction, across.direction, frame(axis.own, across.own));
  }

  /** The grains' axis may lie anyhow in the specimen. */
  private static SpecimenFrame fixed(Rotation toSpecimen, Vector3 axis) {
    // Neither the sense of the axis nor the last typed digits should call for a new simulation.
    double[] rounded =
        Arrays.stream(toSpecimen.apply(axis).toArray()).map(one -> Math.rint(1e3 * one)).toArray();
    double sense =
        Math.signum(Arrays.stream(rounded).filter(one -> one != 0).findFirst().orElseThrow());
    boolean farFromX = Math.abs(rounded[0]) < 800;
    return new SpecimenFrame(
        new MaterialDirection(axis.times(sense), null),
        new MaterialDirection(farFromX ? toSpecimen.x() : toSpecimen.y(), null),
        frame(Vector3.of(rounded).times(sense).unit(), farFromX ? Vector3.X : Vector3.Y));
  }

  /** To the frame with this z, and the other vector in its xz plane on the side of x. */
  private static Rotation frame(Vector3 z, Vector3 across) {
    Vector3 y = z.cross(across).unit();
    return new Rotation(y.cross(z), y, z);
  }
}
