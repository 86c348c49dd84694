package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.search.AcceptanceLog;
import io.pplsd.engine.search.Lane;
import io.pplsd.engine.search.Phase;
import io.pplsd.engine.search.SearchContext;
import io.pplsd.engine.search.UnexploredQueue;
import io.pplsd.engine.search.Worker;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The loop of Algorithm 2, split into resumable steps. PLS (Algorithm 1) and PLS-ABI use the same loop, so each
 * algorithm is a subclass that defines the selection order and the acceptance criteria. Line numbers refer to
 * Algorithm 2.
 */
abstract class ParetoWorker implements Worker, Lane {

    /** The maximum number of neighbours accepted in one step. Each must be built, so the limit keeps a step short. */
    private static final int ACCEPTANCES_PER_STEP = 64;

    private static final int START_MEMBERS_PER_STEP = 256;

    final Archive archive;
    /**
     * The members x with Explored(x) = FALSE (lines 24 and 36). Polling a member marks it as explored (lines 23 and
     * 35).
     */
    final UnexploredQueue unexplored = new UnexploredQueue();

    final SplittableRandom random;

    private final int index;
    private final AcceptanceLog acceptanceLog;
    private final NeighbourScan scan;
    private final Iterator<Member> start;
    private Phase phase = Phase.STARTING;
    /** The solution x0 that is being explored, or null between explorations. */
    private @Nullable Member current;

    private boolean firstRound;
    private long evaluations;

    /** How many of the current solution's neighbours are in {@link #evaluations}. Each counts once. */
    private int counted;

    ParetoWorker(SearchContext context, int index, List<Member> start) {
        this.index = index;
        this.start = start.iterator();
        archive = new Archive(context.objectives());
        random = context.random(index);
        acceptanceLog = context.acceptanceLog(index);
        scan = new NeighbourScan(context.operators().neighbourhood(), archive, context.objectives());
    }

    /**
     * Returns a member's priority: the highest is explored next (lines 7 and 29). It is called each time a member is
     * queued.
     */
    abstract double priority(long[] scores);

    /**
     * Acceptance criterion 1 (line 10): whether the first round of exploration accepts a neighbour, which ends the
     * exploration.
     */
    abstract boolean acceptanceCriterion1(long[] neighbour, long[] parent);

    /**
     * Acceptance criterion 2 (lines 18 and 31): whether the second round of exploration, or the re-check, accepts a
     * neighbour.
     */
    abstract boolean acceptanceCriterion2(long[] neighbour);

    /** Whether the algorithm has a first round of exploration. Without one, it needs no re-check. */
    boolean hasFirstRound() {
        return true;
    }

    /** Whether the second round ends at its first acceptance. The re-check never does. */
    boolean acceptsOnlyOne() {
        return false;
    }

    /** Called after each addition to the archive. */
    void added(long[] scores) {}

    @Override
    public final void step() {
        Member parent = current;
        if (phase == Phase.STARTING) {
            initialize();
        } else if (parent == null) {
            selectUnexplored();
        } else if (firstRound) {
            firstRoundExploration(parent);
        } else {
            secondRoundExploration(parent);
        }
    }

    /** Lines 3 to 5: copies the initial solutions into the archive, all unexplored. */
    private void initialize() {
        for (int i = 0; i < START_MEMBERS_PER_STEP && start.hasNext(); i++) {
            Member shared = start.next();
            update(new Member(shared.scores(), shared.solution(), shared.subregion(), shared.id()));
        }
        phase = start.hasNext() ? Phase.STARTING : Phase.SEARCHING;
    }

    /** Lines 7 and 29: selects the next solution to explore. */
    private void selectUnexplored() {
        Member next = unexplored.poll();
        if (next == null) {
            recheckArchive();
            return;
        }
        int offset = random.nextInt(Integer.MAX_VALUE);
        if (next.fullyExplored()) {
            // A full scan left every neighbour weakly dominated by the archive or outside the subregion, and that still
            // holds. Another scan would accept nothing, so only its evaluations are counted.
            evaluations += scan.sizeOf(next);
            return;
        }
        current = next;
        counted = 0;
        firstRound = phase == Phase.SEARCHING && hasFirstRound();
        scan.begin(next, offset);
    }

    /**
     * Lines 9 to 15: the first round of exploration, which stops at the first neighbour that meets acceptance
     * criterion 1.
     */
    private void firstRoundExploration(Member parent) {
        if (!scan.evaluateNextBatch()) {
            firstRound = false;
            scan.rewind();
            return;
        }
        while (scan.next()) {
            if (acceptanceCriterion1(scan.scores(), parent.scores()) && scan.confirmScores()) {
                acceptAndEndExploration(parent);
                return;
            }
        }
        countUpTo(scan.scanned());
    }

    /**
     * Lines 17 to 23: the second round of exploration, under acceptance criterion 2. The re-check (lines 30 to 35)
     * runs the same loop.
     */
    private void secondRoundExploration(Member parent) {
        if (!scan.evaluateNextBatch()) {
            parent.markFullyExplored();
            current = null;
            return;
        }
        for (int accepted = 0; accepted < ACCEPTANCES_PER_STEP && scan.next(); ) {
            if (!acceptanceCriterion2(scan.scores()) || !scan.confirmScores()) {
                continue;
            }
            if (phase == Phase.SEARCHING && acceptsOnlyOne()) {
                acceptAndEndExploration(parent);
                return;
            }
            update(acceptanceLog.accept(scan.scores(), scan.solution(), index, parent));
            accepted++;
        }
        countUpTo(scan.scanned());
    }

    /**
     * Lines 26 and 27: starts the re-check by marking every member as unexplored. If it is done or not needed, the
     * worker has converged.
     */
    private void recheckArchive() {
        if (phase == Phase.RECHECKING || !hasFirstRound()) {
            phase = Phase.CONVERGED;
            return;
        }
        phase = Phase.RECHECKING;
        List<Member> members = archive.members();
        members.sort(Comparator.comparingLong(Member::id));
        members.forEach(member -> unexplored.add(member, priority(member.scores())));
    }

    private void acceptAndEndExploration(Member parent) {
        update(acceptanceLog.accept(scan.scores(), scan.solution(), index, parent));
        countUpTo(scan.ordinal() + 1);
        current = null;
    }

    /**
     * Update (lines 11, 19 and 32): adds a member to the archive as unexplored, and removes the members that it
     * dominates.
     */
    private void update(Member member) {
        archive.add(member);
        unexplored.add(member, priority(member.scores()));
        added(member.scores());
    }

    private void countUpTo(int neighbours) {
        evaluations += Math.max(0, neighbours - counted);
        counted = Math.max(counted, neighbours);
    }

    @Override
    public final boolean ready() {
        return phase != Phase.CONVERGED;
    }

    @Override
    public final boolean inNeighbourhood() {
        return current != null && !scan.isExpensive();
    }

    @Override
    public final long evaluations() {
        return evaluations;
    }

    @Override
    public final Phase phase() {
        return phase;
    }

    @Override
    public final int archiveSize() {
        return archive.size();
    }

    @Override
    public final void addMembersTo(List<Member> list) {
        list.addAll(archive.members());
    }

    @Override
    public final List<Lane> lanes() {
        return List.of(this);
    }
}
