package fecgen.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;

  @Test
  void anOldFileStandsUntilTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "old");
    try (Output output = Output.toFile(file)) {
      output.write(NEW);
      output.flush();
      assertThat(file).hasContent("old");
      output.commit();
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("out");
  }

  @Test
  void withoutACommitNothingIsLeftNotEvenFolders() {
    try (Output output = Output.toFile(folder.resolve("a/b/out"))) {
      output.write(NEW);
      output.flush();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void keepsALinkAndPrivatePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    try (Output output = Output.toFile(link)) {
      output.write(NEW);
      output.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void namesWhatIsInTheWay() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    assertThatThrownBy(() -> Output.toFile(file.resolve("out")))
        .hasMessageContaining(file + " is in the way");
    assertThatThrownBy(() -> Output.toFile(folder)).hasMessageContaining("it is a folder");
    assertThat(file).hasContent("old");
  }
}
