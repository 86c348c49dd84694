package io.pplsd.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.ParetoPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstanceFilesTest {

    @TempDir
    Path folder;

    private Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }

    @Test
    void solvesFilesAndLabelsTheResult() throws IOException {
        InstanceFiles files = InstanceFiles.read(
                List.of(
                        file("km.csv", ",A,B,C\nA,0,1,5\nB,1,0,2\nC,5,2,0"),
                        file("toll.csv", ",C,A,B\nC,0,1,9\nA,,0,3\nB,,,0")),
                Map.of("closed", "false", "start", "A"));

        List<ParetoPoint> front = files.solver().solve();

        assertThat(files.objectiveNames()).containsExactly("km", "toll");
        assertThat(files.warnings()).singleElement().asString().contains("toll.csv", "triangle");
        assertThat(front).extracting(ParetoPoint::objectives).containsExactly(new double[] {3, 12}, new double[] {7, 10
        });
        assertThat(files.labelsOf(front.get(1))).containsExactly("A", "C", "B");
    }

    @Test
    void aRefusalNamesTheLocationAndTheCause() throws IOException {
        Path good = file("good.csv", "0,1\n1,0");

        assertThatThrownBy(() -> InstanceFiles.read(file("bad.csv", "0,1,2\n1,0,y\n2,1,0")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("bad.csv", "line 2", "column 3");
        assertThatThrownBy(() -> InstanceFiles.read(List.of(good), Map.of("close", "false")))
                .hasMessageContainingAll("\"close\"", "closed");
        assertThatThrownBy(() -> InstanceFiles.read(good).solver().minimize(new double[2][2], 0))
                .hasMessageContaining("objectives already");
    }

    @Test
    void aSolutionIsWrittenWholeOrForOneVehicleAndReadBackAsTheEarlierPlan(@TempDir Path folder) throws IOException {
        Path lists = Path.of("http/samples/dispatch.xlsx");
        InstanceFiles day = InstanceFiles.read(lists);
        ParetoPoint plan = day.solver().evaluations(50_000).solve().get(0);
        day.writeSolution(plan, folder.resolve("plan.xlsx"));
        day.writeSolution(plan, "Lorry", folder.resolve("lorry.gpx"));
        InstanceFiles again = InstanceFiles.read(
                List.of(lists, folder.resolve("plan.xlsx")), Map.of("sheet", "Orders,Vehicles,Depots"));

        assertThat(again.solver().evaluations(1).solve().get(0).objectives())
                .containsExactly(plan.objectives()[0], plan.objectives()[1], 0);
        assertThat(Files.readString(folder.resolve("lorry.gpx")))
                .containsOnlyOnce("<rte>")
                .contains("Bramholt Inn");
        assertThatThrownBy(() -> day.writeSolution(plan, folder.resolve("plan.pdf")))
                .hasMessageContaining(".xlsx");
    }
}
