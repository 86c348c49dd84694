package io.pplsd.job.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.engine.archive.Front;
import io.pplsd.engine.archive.ScoreRange;
import io.pplsd.engine.result.Checkpoint;
import io.pplsd.engine.result.Effort;
import io.pplsd.engine.result.Trajectory;
import io.pplsd.engine.result.WorkerStatus;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.spec.Algorithm;
import io.pplsd.job.JobSpec;
import io.pplsd.job.front.FrontStore;
import io.pplsd.job.front.StoredFront;
import io.pplsd.job.shard.SavedProgress;
import io.pplsd.support.ServiceTest;
import io.pplsd.web.Ids;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

/** The samples were made from the layouts in docs/operations.md. Every later release must still read them. */
@ServiceTest
class StoredFormatsTest {

    @Autowired
    BlobStore blobs;

    @Autowired
    FrontStore fronts;

    @Test
    void opensAFrontOfVersion1() {
        Front front = opened(sample("front-v1.bin"), 2).load();

        assertThat(front.scores()).containsExactly(-7, -40, -20, -29);
        assertThat(front.solution(1)).containsExactly(0, 2, 1);
        assertThat(front.subregion(1)).isEqualTo(6);
    }

    @Test
    void opensTheTrajectoriesOfVersion1AsOneTree() {
        StoredTrajectory trajectory =
                new StoredTrajectory(blobs, List.of(sample("trajectory-v1.bin"), sample("trajectory-v1.bin")));

        assertThat(trajectory.truncated()).isTrue();
        assertThat(trajectory).extracting(Trajectory.Node::parent).containsExactly(null, 0L, 0L);
        assertThat(trajectory.get(1))
                .usingRecursiveComparison()
                .isEqualTo(new Trajectory.Node(9, 0L, 3, new long[] {5, -6}));
    }

    @Test
    void opensCheckpointsAndSolutionsOfVersion1() {
        assertThat(blobs.read(sample("checkpoints-v1.bin"), CheckpointsFormat::read))
                .usingRecursiveComparison()
                .isEqualTo(List.of(new Checkpoint(Checkpoint.Axis.PARALLEL_SECONDS, 0.01, new long[] {4, 5})));
        assertThat(blobs.read(sample("solutions-v1.bin"), SolutionsFormat::read))
                .containsExactly(new int[] {0, 1, 2}, new int[] {0, 2, 1});
    }

    @Test
    void opensTheJsonOfTheFirstRelease() {
        JobSpec spec = StoredJson.read("""
                {"instanceId":"a","algorithm":"PPLS_D","divisions":6,"seed":7,"start":{"kind":"LOCAL_SEARCH"},
                 "stop":{"seconds":10.0},"shards":1,"normalize":false,"trajectory":false}""", JobSpec.class);
        SavedProgress saved = StoredJson.read("""
                {"effort":{"elapsedSeconds":1.0,"cpuSeconds":2.0,"parallelSeconds":0.5,"evaluations":9,"fraction":0.1},
                 "workers":[{"index":3,"weights":[0.5,0.5],"phase":"RECHECKING","evaluations":9,"archiveSize":2}],
                 "extremes":{"best":[4],"worst":[1]}}""", SavedProgress.class);

        assertThat(spec.algorithm()).isEqualTo(Algorithm.PPLS_D);
        assertThat(spec.start().kind()).isEqualTo(JobSpec.StartSpec.Kind.LOCAL_SEARCH);
        assertThat(saved)
                .usingRecursiveComparison()
                .isEqualTo(new SavedProgress(
                        new Effort(1, 2, 0.5, 9, 0.1),
                        List.of(new WorkerStatus(3, new double[] {0.5, 0.5}, Phase.RECHECKING, 9, 2)),
                        new ScoreRange(new long[] {4}, new long[] {1}),
                        null));
    }

    @Test
    void keepsStartingSolutionsOfDifferentLengths() {
        List<int[]> solutions = List.of(new int[] {0, 1, 0, 2}, new int[0], new int[] {0, 2});

        assertThat(blobs.read(blobs.write(out -> SolutionsFormat.write(solutions, out)), SolutionsFormat::read))
                .containsExactlyElementsOf(solutions);
    }

    @Test
    void refusesAVersionFromTheFuture() {
        String id = blobs.write(out -> out.writeByte(3));

        assertThatThrownBy(() -> blobs.read(id, SolutionsFormat::read)).hasMessageContaining("newer release");
    }

    @ParameterizedTest
    @CsvSource({"20000, 3", "40, 20001"})
    void readsAnySolutionOfAFrontThatSpansChunks(int size, int solutionBytes) {
        Random random = new Random(1);
        byte[][] solutions =
                random.ints(size, 0, 2 * solutionBytes).mapToObj(byte[]::new).toArray(byte[][]::new);
        Arrays.stream(solutions).forEach(random::nextBytes);
        Front front = new Front(
                3,
                random.longs(3L * size).toArray(),
                solutions,
                random.ints(size).toArray());

        StoredFront stored = opened(fronts.write(opened(fronts.write(front), 3)), 3);

        assertThat(stored.scores()).isEqualTo(front.scores());
        random.ints(60, 0, size).forEach(index -> {
            assertThat(stored.solution(index)).isEqualTo(front.solution(index));
            assertThat(stored.subregion(index)).isEqualTo(front.subregion(index));
        });
    }

    private StoredFront opened(String draft, int objectives) {
        String job = Ids.next();
        blobs.attach(draft, job, BlobKind.START, 0);
        return fronts.start(job, objectives);
    }

    private String sample(String name) {
        return blobs.write(out -> {
            try (InputStream in = getClass().getResourceAsStream("/job/" + name)) {
                in.transferTo(out);
            }
        });
    }
}
