package org.gbrisk.cli;

import org.gbrisk.spec.read.CaseSchema;
import org.gbrisk.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "schema",
    description = "Print the JSON Schema of a case, for completion and help in an editor.")
final class SchemaCommand implements Runnable {
  @Mixin PluginFolders plugins = new PluginFolders();

  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public void run() {
    command.commandLine().getOut().print(Json.pretty(CaseSchema.of(plugins.load())));
  }
}
