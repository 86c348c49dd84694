package io.pplsd.engine.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.longs;

import io.pplsd.engine.testing.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {

    /**
     * Returns a point near a plane that rises with {@code drift}, like an advancing front. A small range produces many
     * ties.
     */
    private static long[] point(SplittableRandom random, int objectives, long range, double drift) {
        long[] point = random.longs(objectives, -range, range).toArray();
        point[0] = (long) (drift * range) - Arrays.stream(point).skip(1).sum() + random.nextLong(1 + range / 4);
        return point;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 8})
    void agreesWithAList(int objectives) {
        qt().withFixedSeed(objectives).withExamples(12).forAll(longs().all()).checkAssert(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            long range = 1L << (2 + 13 * random.nextInt(5));
            Archive archive = new Archive(objectives);
            Points list = new Points();
            List<Member> added = new ArrayList<>();
            for (int i = 0; i < 2000; i++) {
                long[] point = point(random, objectives, range, i / 1000.0);
                boolean covered = list.covers(point);
                assertThat(archive.covers(point)).isEqualTo(covered);
                long[][] columns = Arrays.stream(point)
                        .mapToObj(score -> new long[] {score})
                        .toArray(long[][]::new);
                assertThat(archive.filterByGrid(columns, 1, new long[1], new int[1]) == 0)
                        .isEqualTo(archive.gridDominates(point));
                if (!covered) {
                    list.offer(point);
                    added.add(new Member(point, new byte[0], 0, i));
                    archive.add(added.get(added.size() - 1));
                }
            }
            added.removeIf(Member::removed);
            assertThat(new HashSet<>(archive.members()).equals(new HashSet<>(added)))
                    .isTrue();
            assertThat(archive.size()).isEqualTo(list.sorted().size());
            assertThat(Points.of(Front.of(objectives, added))).isEqualTo(list.sorted());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void aFrontIsTheSortedNonDominatedPoints(int objectives) {
        qt().withFixedSeed(objectives).withExamples(12).forAll(longs().all()).checkAssert(seed -> {
            SplittableRandom random = new SplittableRandom(seed);
            long range = 1L << (2 + 13 * random.nextInt(5));
            List<Member> members = Stream.generate(
                            () -> new Member(point(random, objectives, range, 0), new byte[0], 0, 0))
                    .limit(800)
                    .toList();
            Points list = new Points();
            members.forEach(member -> list.offer(member.scores()));
            Front merged = Front.merge(List.of(
                    Front.of(objectives, members.subList(0, 300)), Front.of(objectives, members.subList(300, 800))));
            assertThat(Points.of(merged)).isEqualTo(list.sorted());
        });
    }

    @Test
    void amongEqualPointsTheLowestSubregionIsKept() {
        List<Member> equalPoints = Stream.of(4, 2, 3)
                .map(subregion -> new Member(new long[] {1, 1}, new byte[0], subregion, 0))
                .toList();
        assertThat(Front.of(2, equalPoints).subregion(0)).isEqualTo(2);
    }

    @Test
    void thinningKeepsTheExtremesAndLeavesNoWideGap() {
        Front line = Front.of(
                2,
                LongStream.range(0, 1000)
                        .mapToObj(x -> new Member(new long[] {x, -x}, new byte[0], 0, 0))
                        .toList());
        Front thin = line.thinnedTo(20);
        assertThat(Points.of(thin)).hasSize(20).startsWith(List.of(999L, -999L)).endsWith(List.of(0L, 0L));
        for (int i = 1; i < thin.size(); i++) {
            assertThat(thin.scores(i - 1)[0] - thin.scores(i)[0]).isBetween(20L, 100L);
        }
    }
}
