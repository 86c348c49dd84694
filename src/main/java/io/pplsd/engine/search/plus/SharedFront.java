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
 * The front of {@code ppls-d-plus}: an archive for each subregion, and non-dominated as a whole. During a round the
 * workers only read it. Between rounds each subregion takes in what was handed to it, all of them in parallel.
 */
final class SharedFront {

    /** Fewer arrivals than this are not worth waking another thread for. */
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

    /** The grid applies to later arrivals. The members stay. */
    void use(EpsilonGrid grid) {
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

    Member any(SplittableRandom random) {
        int subregion = 0;
        for (int skipped = random.nextInt(size()); skipped >= archives[subregion].size(); subregion++) {
            skipped -= archives[subregion].size();
        }
        return archives[subregion].any(random);
    }

    /** A random member, most often from near another, in the same subregion or one beside it. */
    Member near(Member member, SplittableRandom random) {
        int subregion = member.subregion() + (random.nextInt(4) > 0 ? 0 : random.nextBoolean() ? 1 : -1);
        boolean inhabited = subregion >= 0 && subregion < archives.length && archives[subregion].size() > 0;
        return inhabited ? archives[subregion].near(member.scores(), random) : any(random);
    }

    /** What is being taken in right now. */
    List<Member> arrivals() {
        return arrivals;
    }

    /** Whether there is room for a point. The subregion that is likeliest to refuse it is asked first. */
    boolean admits(long[] point, long[] floor, int likeliest) {
        if (!grid.admits(archives[likeliest], point, floor)) {
            return false;
        }
        for (int subregion = 0; subregion < archives.length; subregion++) {
            if (subregion != likeliest && !grid.admits(archives[subregion], point, floor)) {
                return false;
            }
        }
        return true;
    }

    /** Empties the archives, and gives copies of their members to be received again. */
    List<Member> drain(UnaryOperator<Member> copy) {
        List<Member> copies = members().stream().map(copy).toList();
        Arrays.setAll(archives, subregion -> new Archive(objectives));
        return copies;
    }

    /** The tasks that take in solutions which the front admitted, each on its own, during the round. */
    List<Runnable> receive(List<Member> members) {
        arrivals = members;
        admitted = new boolean[members.size()];
        long[][] ceilings = members.stream()
                .map(member -> grid.ceiling(member.scores(), new long[objectives]))
                .toArray(long[][]::new);
        List<Runnable> tasks = IntStream.range(0, archives.length)
                .<Runnable>mapToObj(subregion -> () -> receive(subregion, ceilings))
                .toList();
        if (members.size() >= MIN_PARALLEL_ARRIVALS) {
            return tasks;
        }
        tasks.forEach(Runnable::run);
        return List.of();
    }

    /** After those tasks: the arrivals that are now members. */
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

    /** All points of one box go to one subregion, so two arrivals in different ones never remove each other. */
    private void receive(int subregion, long[][] ceilings) {
        Archive archive = archives[subregion];
        long[] buffer = new long[objectives];
        for (int i = 0; i < ceilings.length; i++) {
            Member member = arrivals.get(i);
            if (member.subregion() == subregion
                    && grid.admits(archive, member.scores(), grid.floor(member.scores(), buffer))) {
                archive.addInPlaceOf(member, ceilings[i]);
                admitted[i] = true;
            }
        }
        for (int i = 0; i < ceilings.length; i++) {
            if (arrivals.get(i).subregion() != subregion) {
                archive.removeCoveredBy(ceilings[i]);
            }
        }
    }
}
