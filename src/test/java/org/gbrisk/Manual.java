package org.gbrisk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;

/** The code that the manual shows, so that tests can run it as it stands there. */
public final class Manual {
  private Manual() {}

  public static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Compiles every Java block of a page into a folder. */
  public static void compile(String page, Path classes) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString(),
                "-encoding",
                "UTF-8"));
    for (String source : blocks(page, "java")) {
      Matcher name = Pattern.compile("public (?:final )?(?:class|record) (\\w+)").matcher(source);
      assertThat(name.find()).as(source).isTrue();
      arguments.add(Files.writeString(classes.resolve(name.group(1) + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }
}
