package org.eigenloom.io.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eigenloom.core.formula.FormulaScope;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PointListTest {
  @TempDir Path folder;

  @Test
  void pointsFollowTheirHeader() throws IOException {
    PointList weighted = read("Y,weight,X\n1,9,2\n3,,4", 2);
    assertThat(weighted.points()).isDeepEqualTo(new double[][] {{2, 4}, {1, 3}});
    assertThat(weighted.warnings()).containsExactly("Left out of \"p.csv\": column \"weight\".");
    assertThat(read("y_nm,x_nm\n1,2", 2).points()).isDeepEqualTo(new double[][] {{2}, {1}});
    assertThat(read("x\n0,5\n1,25", 1).points()).isDeepEqualTo(new double[][] {{0.5, 1.25}});
    assertThat(read("name x\na 0,5\nb 1,25", 1).points())
        .isDeepEqualTo(new double[][] {{0.5, 1.25}});
    assertThatThrownBy(() -> read("0,5\n1,25", 1)).hasMessageContaining("name them in a header: x");
  }

  @Test
  void coordinatesMayBeFormulasButNotWords() throws IOException {
    assertThat(read("1/2,atan2(0,1)\npi,e\n1,2", 2).points())
        .isDeepEqualTo(new double[][] {{0.5, Math.PI, 1}, {0, Math.E, 2}});
    assertThat(read("1,2,e\n3,4,e\n5,6,h", 2).points()[1]).containsExactly(2, 4, 6);
    assertThatThrownBy(() -> read("x,y,z\n1,left,2\n3,right,4", 2))
        .hasMessageContaining("In column \"y\", \"left\" is no finite number");
  }

  @Test
  void otherUnitsArePointedOut() throws IOException {
    assertThat(read("x (um)\n1", 1).warnings())
        .singleElement()
        .asString()
        .contains("unit um", "in nm");
  }

  private PointList read(String text, int dimension) throws IOException {
    Units units = Problems.read("domain.x = [0, 1] ; units.length = 'nm'").units();
    return PointList.read(
        Files.writeString(folder.resolve("p.csv"), text),
        FormulaScope.coordinates(dimension),
        units);
  }
}
