package org.gbrisk.spec.read;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Stream;
import org.gbrisk.text.Names;

/** What may stand at a key of a case. */
sealed interface KeyShape {
  KeyShape NUMBER = new Plain("number");
  KeyShape WHOLE = new Plain("integer");
  KeyShape FLAG = new Plain("boolean");

  /** A name may look like a number, as the steel 304 does. */
  KeyShape NAME = new Either(List.of(new Plain("string"), NUMBER));

  KeyShape NUMBERS = new ListOf(NUMBER);
  KeyShape ROWS = new ListOf(NUMBERS);

  /** One value of a type of JSON's. */
  record Plain(String type) implements KeyShape {}

  record Words(List<String> words) implements KeyShape {}

  record ListOf(KeyShape item) implements KeyShape {}

  record Either(List<KeyShape> shapes) implements KeyShape {}

  /**
   * A block whose selector names a plugin of some kind, with that plugin's parameters and these
   * keys.
   */
  record OfPlugin(String selector, Kind kind, Block others) implements KeyShape {
    enum Kind {
      MODEL,
      STRENGTH,
      DEGRADATION
    }
  }

  record Keyword(String name, KeyShape shape, String help) {}

  record Block(List<Keyword> keys) implements KeyShape {
    Block(Keyword... keys) {
      this(List.of(keys));
    }

    Block and(Block more) {
      return new Block(ImmutableList.<Keyword>builder().addAll(keys).addAll(more.keys).build());
    }

    List<String> names() {
      return keys.stream().map(Keyword::name).toList();
    }
  }

  static KeyShape words(String... words) {
    return new Words(List.of(words));
  }

  static KeyShape wordsOf(Enum<?>... constants) {
    return new Words(Stream.of(constants).map(Names::of).toList());
  }

  static KeyShape either(KeyShape... shapes) {
    return new Either(List.of(shapes));
  }

  /** A list of one may be given as that one alone. */
  static KeyShape some(KeyShape item) {
    return either(item, new ListOf(item));
  }
}
