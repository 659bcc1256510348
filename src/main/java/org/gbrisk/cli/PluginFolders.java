package org.gbrisk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gbrisk.plugin.Plugins;
import picocli.CommandLine.Option;

/**
 * Where plugins are looked for. A case cannot name a folder, so that a colleague's case never runs
 * code that came with it.
 */
final class PluginFolders {
  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load the plugin jars in this folder, besides those in gbrisk's own 'plugins'.")
  List<Path> given = new ArrayList<>();

  Path[] all() {
    Stream<Path> own =
        Stream.ofNullable(System.getProperty("gbrisk.home"))
            .map(home -> Path.of(home, "plugins"))
            .filter(Files::isDirectory);
    return Stream.concat(own, given.stream()).toArray(Path[]::new);
  }

  Plugins load() {
    return Plugins.load(List.of(all()));
  }
}
