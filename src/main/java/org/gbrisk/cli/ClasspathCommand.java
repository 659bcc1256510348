package org.gbrisk.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "classpath",
    description = "Print the path of gbrisk's jar, to compile a plugin or a Java program against.")
final class ClasspathCommand implements Runnable {
  @Spec CommandSpec command = CommandSpec.create();

  @Override
  public void run() {
    command.commandLine().getOut().println(System.getProperty("java.class.path"));
  }
}
