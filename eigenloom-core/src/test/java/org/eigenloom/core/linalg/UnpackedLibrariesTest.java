package org.eigenloom.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnpackedLibrariesTest {
  @TempDir Path folder;
  private Path list;

  @BeforeEach
  void unpack() throws IOException {
    Files.createDirectories(folder.resolve("a b"));
    List<String> libraries = new ArrayList<>(List.of("found_by_the_system"));
    for (String name :
        List.of(
            "libjniopenblas_nolapack.so",
            "libjniopenblas.so",
            "libgfortran.so.5",
            "libopenblas_nolapack.so.0",
            "libjnijavacpp.so")) {
      libraries.add(Files.writeString(Path.of(path(name)), name).toString());
    }
    list = folder.resolve("list");
    UnpackedLibraries.write(libraries, list);
  }

  private String path(String name) {
    return folder.resolve("a b").resolve(name).toString();
  }

  @Test
  void givesTheBindingsInTheOrderOfLoading() {
    assertThat(UnpackedLibraries.read(list.toFile()))
        .contains(
            new UnpackedLibraries(
                path("libopenblas_nolapack.so.0"),
                List.of(
                    path("libjnijavacpp.so"),
                    path("libjniopenblas_nolapack.so"),
                    path("libjniopenblas.so"))));
  }

  @Test
  void refusesADependencyThatWasCutShortOrRemoved() throws IOException {
    Path dependency = Files.writeString(Path.of(path("libgfortran.so.5")), "l");
    assertThat(UnpackedLibraries.read(list.toFile())).isEmpty();
    Files.delete(dependency);
    assertThat(UnpackedLibraries.read(list.toFile())).isEmpty();
  }

  @Test
  void refusesAListThatIsSpoiltEmptyOrMissing() throws IOException {
    assertThat(UnpackedLibraries.read(Files.writeString(list, "spoilt").toFile())).isEmpty();
    assertThat(UnpackedLibraries.read(Files.writeString(list, "").toFile())).isEmpty();
    assertThat(UnpackedLibraries.read(folder.resolve("missing").toFile())).isEmpty();
  }
}
