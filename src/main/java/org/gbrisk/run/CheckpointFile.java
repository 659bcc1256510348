package org.gbrisk.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.collect.Sets;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.gbrisk.BadInputException;
import org.gbrisk.result.Provenance;
import org.gbrisk.text.Json;

/**
 * A {@link RunState} on disk, by Java's serialisation, since a checkpoint serves only the version
 * that wrote it. Before the state stands what it belongs to, and after it a checksum.
 */
record CheckpointFile(Path file, Path output) {
  static final String AFRESH = " Run without --resume to start afresh.";

  /** Raise it when a class within the state changes its layout or meaning. */
  private static final int FORMAT = 3;

  private static final int BUFFER = 1 << 16;

  /** The checksum is stored as the last bytes, low byte first, which always gives this. */
  private static final long WHOLE = 0x2144DF1CL;

  /** No other class is ever built from the file. */
  private static final ObjectInputFilter OURS =
      ObjectInputFilter.Config.createFilter("org.gbrisk.**;java.lang.*;java.util.*;!*");

  /** A state, and the size of each finished step's file by its name. */
  record Content(RunState state, Map<String, Long> sizes) implements Serializable {}

  /** One rename puts it in place, once it is safely on the disk. */
  void write(Provenance provenance, Content content) throws IOException {
    Path fresh = file.resolveSibling(file.getFileName() + ".new");
    try (var channel = FileChannel.open(fresh, CREATE, WRITE, TRUNCATE_EXISTING)) {
      var checksum = new CRC32();
      var out =
          new DataOutputStream(
              new BufferedOutputStream(
                  new CheckedOutputStream(Channels.newOutputStream(channel), checksum), BUFFER));
      out.writeInt(FORMAT);
      var objects = new ObjectOutputStream(out);
      objects.writeObject(identity(provenance));
      objects.writeObject(content);
      objects.flush();
      out.writeInt(Integer.reverseBytes((int) checksum.getValue()));
      out.flush();
      channel.force(true);
    }
    Files.move(fresh, file, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Refuses a file that is damaged, or that belongs to another version, case or input. */
  Content read(Provenance provenance) throws IOException {
    try (var whole = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      whole.transferTo(OutputStream.nullOutputStream());
      if (whole.getChecksum().getValue() != WHOLE) {
        throw new BadInputException(file, "this checkpoint is damaged." + AFRESH);
      }
    }
    try (var in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER))) {
      if (in.readInt() != FORMAT) {
        throw changed("the version of gbrisk");
      }
      var objects = new ObjectInputStream(in);
      objects.setObjectInputFilter(OURS);
      Map<?, ?> saved = (Map<?, ?>) objects.readObject();
      Map<String, String> now = identity(provenance);
      for (Object what : Sets.union(now.keySet(), saved.keySet())) {
        if (!Objects.equals(now.get(what.toString()), saved.get(what))) {
          throw changed(what.toString());
        }
      }
      return (Content) objects.readObject();
    } catch (ClassNotFoundException | ObjectStreamException | ClassCastException e) {
      throw changed("the version of gbrisk");
    }
  }

  /** All that must stay the same, each under the words by which a message names it. */
  private static Map<String, String> identity(Provenance provenance) {
    Map<String, String> identity = new LinkedHashMap<>();
    identity.put("the version of gbrisk", provenance.version());
    identity.put("a plugin", provenance.plugins().toString());
    provenance
        .settings()
        .forEachEntry(
            (key, value) -> identity.put("'" + key + "' in the case", Json.pretty(value)));
    provenance
        .inputs()
        .forEach(input -> identity.put(input.file().toAbsolutePath().toString(), input.sha256()));
    return identity;
  }

  private BadInputException changed(String what) {
    return new BadInputException(
        output,
        "the study cannot resume, since "
            + what
            + " has changed. Restore that, or run without --resume to start afresh.");
  }
}
