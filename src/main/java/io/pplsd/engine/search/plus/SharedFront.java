package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The front of {@code ppls-d-plus}: one archive per subregion, with no member of any archive dominating another.
 * During a round the workers only read it. Between rounds the archives insert the new solutions (<em>arrivals</em>)
 * in parallel.
 */
final class SharedFront {

    /** The minimum number of arrivals that are inserted in parallel. Fewer are not worth waking another thread for. */
    private static final int MIN_PARALLEL_ARRIVALS = 64;

    private final int objectives;
    private final Archive[] archives;
    private EpsilonGrid grid;
    private List<Member> arrivals = List.of();
    private boolean[] admitted = new boolean[0];

    SharedFront(int objectives, int subregions) {
        this.objectives = objectives;
        archives = new Archive[subregions];
        Arrays.setAll(archives, subregion -> new Archive(objectives));
        grid = EpsilonGrid.exact(objectives);
    }

    EpsilonGrid grid() {
        return grid;
    }

    /** Sets the grid for later insertions. Existing members are kept. */
    void setGrid(EpsilonGrid grid) {
        this.grid = grid;
    }

    Archive archive(int subregion) {
        return archives[subregion];
    }

    int size() {
        return Arrays.stream(archives).mapToInt(Archive::size).sum();
    }

    List<Member> members() {
        List<Member> members = new ArrayList<>(size());
        for (Archive archive : archives) {
            members.addAll(archive.members());
        }
        return members;
    }

    Member randomMember(SplittableRandom random) {
        int subregion = 0;
        for (int skipped = random.nextInt(size()); skipped >= archives[subregion].size(); subregion++) {
            skipped -= archives[subregion].size();
        }
        return archives[subregion].randomMember(random);
    }

    /**
     * Returns a random member, usually one close to the given member, from the same subregion or one with an
     * adjacent index.
     */
    Member randomMemberNear(Member member, SplittableRandom random) {
        int subregion = member.subregion() + (random.nextInt(4) > 0 ? 0 : random.nextBoolean() ? 1 : -1);
        boolean nonEmpty = subregion >= 0 && subregion < archives.length && archives[subregion].size() > 0;
        return nonEmpty ? archives[subregion].randomMemberNear(member.scores(), random) : randomMember(random);
    }

    /** Returns the solutions that are currently being inserted. */
    List<Member> arrivals() {
        return arrivals;
    }

    /**
     * Returns whether every archive would accept a point. Subregion {@code likeliest}, the most likely to reject it,
     * is checked first.
     */
    boolean admits(long[] point, long[] lowerCorner, int likeliest) {
        if (!grid.admits(archives[likeliest], point, lowerCorner)) {
            return false;
        }
        for (int subregion = 0; subregion < archives.length; subregion++) {
            if (subregion != likeliest && !grid.admits(archives[subregion], point, lowerCorner)) {
                return false;
            }
        }
        return true;
    }

    /** Empties the archives, and returns copies of their members for reinsertion. */
    List<Member> drain(UnaryOperator<Member> copy) {
        List<Member> copies = members().stream().map(copy).toList();
        Arrays.setAll(archives, subregion -> new Archive(objectives));
        return copies;
    }

    /**
     * Returns one task per subregion that inserts the given solutions, which have not been compared across workers
     * yet. If there are few, it inserts them at once and returns no tasks.
     */
    List<Runnable> insert(List<Member> members) {
        arrivals = members;
        admitted = new boolean[members.size()];
        long[][] upperCorners = members.stream()
                .map(member -> grid.upperCorner(member.scores(), new long[objectives]))
                .toArray(long[][]::new);
        List<Runnable> tasks = IntStream.range(0, archives.length)
                .<Runnable>mapToObj(subregion -> () -> insert(subregion, upperCorners))
                .toList();
        if (members.size() >= MIN_PARALLEL_ARRIVALS) {
            return tasks;
        }
        tasks.forEach(Runnable::run);
        return List.of();
    }

    /**
     * Returns the arrivals that are now in the front, and clears the arrivals. Call it after the tasks from
     * {@link #insert(List)} have finished.
     */
    List<Member> takeAdmitted() {
        List<Member> members = new ArrayList<>();
        for (int i = 0; i < admitted.length; i++) {
            if (admitted[i] && !arrivals.get(i).removed()) {
                members.add(arrivals.get(i));
            }
        }
        arrivals = List.of();
        admitted = new boolean[0];
        return members;
    }

    /**
     * Inserts one subregion's arrivals, and removes the members that other subregions' arrivals ε-dominate. A box
     * belongs to one subregion, so two arrivals in different subregions cannot both remove the other.
     */
    private void insert(int subregion, long[][] upperCorners) {
        Archive archive = archives[subregion];
        long[] buffer = new long[objectives];
        for (int i = 0; i < upperCorners.length; i++) {
            Member member = arrivals.get(i);
            if (member.subregion() == subregion
                    && grid.admits(archive, member.scores(), grid.lowerCorner(member.scores(), buffer))) {
                archive.addInPlaceOf(member, upperCorners[i]);
                admitted[i] = true;
            }
        }
        for (int i = 0; i < upperCorners.length; i++) {
            if (arrivals.get(i).subregion() != subregion) {
                archive.removeCoveredBy(upperCorners[i]);
            }
        }
    }
}
