package org.gbrisk.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gbrisk.io.TestFiles.TRIANGLE;
import static org.gbrisk.io.TestFiles.copy;
import static org.gbrisk.io.TestFiles.meshes;
import static org.gbrisk.io.TestFiles.pointValues;
import static org.gbrisk.io.TestFiles.save;
import static org.gbrisk.io.TestFiles.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gbrisk.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTransactionTest {
  @TempDir Path folder;

  @Test
  void nothingAppearsUntilTheCommit() throws IOException {
    Path target = folder.resolve("a/b/out.txt");
    try (var transaction = new OutputTransaction(List.of())) {
      transaction.writeText(target, "é");
      assertThat(target).doesNotExist();
      transaction.commit();
    }
    assertThat(Files.readString(target)).isEqualTo("é");
    assertThat(tree(folder)).containsExactly("a", "a/b", "a/b/out.txt");
  }

  @Test
  void aFullDiskLeavesTheEarlierOutputAndNothingElse() throws IOException {
    Path target = save(folder.resolve("out.txt"), "earlier");
    try (var transaction = new OutputTransaction(List.of())) {
      transaction.writeText(folder.resolve("new/summary.json"), "{}");
      assertThatThrownBy(
              () ->
                  transaction.write(
                      target,
                      out -> {
                        out.write(1);
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(OutputException.class)
          .hasMessageContaining("out.txt: cannot be written (No space left on device)");
    }
    assertThat(target).hasContent("earlier");
    assertThat(tree(folder)).containsExactly("out.txt");
  }

  @Test
  void refusesAnInputUnderAnyName() throws IOException {
    Path input = save(folder.resolve("in.vtu"), "input");
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
    for (Path target :
        List.of(
            input,
            linkedFolder.resolve("in.vtu"),
            folder.resolve("new/../in.vtu"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      try (var transaction = new OutputTransaction(List.of(input))) {
        assertThatThrownBy(() -> transaction.stage(target))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("is an input");
      }
    }
  }

  @Test
  void refusesAFolderAsTargetAndAFileAsFolder() throws IOException {
    Path file = save(folder.resolve("file"), "");
    Path inner = Files.createDirectory(folder.resolve("inner"));
    try (var transaction = new OutputTransaction(List.of())) {
      assertThatThrownBy(() -> transaction.stage(inner)).hasMessageContaining("is a folder");
      assertThatThrownBy(() -> transaction.stage(file.resolve("out")))
          .hasMessageContaining("is in the way");
    }
  }

  @Test
  void membersAreReplacedAsAWholeAndDoNotPileUp() throws IOException {
    Path input = save(folder.resolve("in.vtu"), TRIANGLE);
    Path output = copy(input, folder.resolve("out.pvd"));
    List<String> first = tree(folder);
    assertThatThrownBy(
            () ->
                copy(
                    input,
                    output,
                    1,
                    (step, part, mesh) -> {
                      throw new BadInputException("stop");
                    }))
        .hasMessage("stop");
    assertThat(tree(folder)).isEqualTo(first);
    copy(input, output);
    assertThat(tree(folder))
        .containsExactly(
            "in.vtu", "out.pvd", "out.pvd.parts", "out.pvd.parts/2", "out.pvd.parts/2/step_0.vtu");
    assertThat(pointValues(meshes(output).get(0), "s")).containsExactly(1.5, 2.5, 3.5);
    assertThatThrownBy(() -> copy(folder.resolve("out.pvd.parts/2/step_0.vtu"), output))
        .hasMessageContaining("an input of this run");
  }

  @Test
  void clearsAwayWhatAKilledRunStaged() throws IOException {
    Path target = folder.resolve("out.txt");
    try (var killed = new OutputTransaction(List.of())) {
      Path staged = killed.stage(target);
      String deadProcess =
          staged
              .getFileName()
              .toString()
              .replace("-" + ProcessHandle.current().pid() + "-", "-2000000000-");
      Files.copy(staged, folder.resolve(deadProcess));
    }
    try (var transaction = new OutputTransaction(List.of())) {
      transaction.writeText(target, "new");
      transaction.commit();
    }
    assertThat(tree(folder)).containsExactly("out.txt");
  }
}
