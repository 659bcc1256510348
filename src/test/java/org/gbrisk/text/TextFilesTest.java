package org.gbrisk.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAndWithoutAMark(String charset) throws IOException {
    for (String text :
        List.of("# é σ\r\nunit: MPa\n", "σ: 1", "a", "# 应力分析的算例文件，单位是兆帕。\nunit: MPa")) {
      for (String mark : List.of("", "\uFEFF")) {
        assertThat(
                TextFiles.read(
                    Files.writeString(folder.resolve("a"), mark + text, Charset.forName(charset))))
            .isEqualTo(text);
      }
    }
  }

  @Test
  void takesOtherBytesForWindows1252() {
    assertThat(TextFiles.decode(new byte[] {'a', (byte) 0xe9, (byte) 0x80})).isEqualTo("aé€");
  }

  @Test
  void saysWhyAFileCannotBeRead() {
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("b")))
        .hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
  }
}
