package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.LongRun;
import io.pplsd.engine.problem.ResumableTask;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Paces a problem's long runs, and lends them lanes. The runs start and end together. The first are of a bounded length, so that a long search
 * has good solutions early, and later ones are longer. All end before the budget does, so that the rest of the front can be spread from them.
 */
final class LongRunScheduler {

    /** The share of the budget by which the runs end. */
    private static final double DEADLINE = 0.88;

    /** The most work of the first runs for each of the problem's items, and the factor by which it grows. */
    private static final double FIRST_WORK_PER_ITEM = 600_000;

    private static final double GROWTH = 4;

    /** The runs get this share of a round's work for each part, up to the maximum. A greater share for one lane would leave threads idle. */
    private static final double SHARE_PER_PART = 0.19;

    private static final double MAX_SHARE = 0.85;
    private static final int MIN_OTHER_LANES = 2;

    private record Running(LongRun run, Member start, int maxParts) {}

    private final List<LongRun> runs;
    private final SearchDirections directions;
    private List<Running> running = List.of();
    private List<PlusLane> lent = List.of();
    private int nextLane;

    /** The most work of each present run. */
    private double maxWork;

    private double budgetAtStart;
    /** Negative until the first runs start. */
    private long workAtStart = -1;

    LongRunScheduler(List<LongRun> runs, SearchDirections directions, int size) {
        this.runs = runs;
        this.directions = directions;
        maxWork = FIRST_WORK_PER_ITEM * size;
    }

    /** Ends a round, and offers each run's solution through a lane that worked on it. */
    void join() {
        for (int i = 0; i < running.size() && !lent.isEmpty(); i++) {
            lent.get(0).collector.collectFrom(running.get(i).start, running.get(i).run::join);
        }
        lent = List.of();
    }

    /**
     * Begins the round of the lanes that it takes, which change from round to round. Returns the work that it gives them.
     *
     * @param roundWork the part of the round's work of which the runs get their share
     * @param work the work on long runs so far
     */
    long assign(List<PlusLane> lanes, long roundWork, long work, double budgetUsed) {
        int available = lanes.size() - MIN_OTHER_LANES;
        double progress = running.isEmpty() ? 1 : progress(work, budgetUsed);
        if (progress >= 1) {
            begin(available, work, budgetUsed);
            progress = 0;
        }
        if (running.isEmpty() || available < running.size()) {
            return 0;
        }
        double length = progress == 0 ? 0 : (work - workAtStart) / (progress * running.size());
        List<List<Function<CandidateSink, ResumableTask>>> parts = new ArrayList<>();
        for (Running each : running) {
            parts.add(each.run.split(Math.min(each.maxParts, available / running.size()), progress, length));
        }
        long taken = (long) (roundWork
                * Math.min(
                        MAX_SHARE,
                        SHARE_PER_PART * parts.stream().mapToInt(List::size).sum()));
        lent = new ArrayList<>();
        for (int run = 0; run < parts.size(); run++) {
            List<Function<CandidateSink, ResumableTask>> ofRun = parts.get(run);
            for (Function<CandidateSink, ResumableTask> part : ofRun) {
                nextLane = (nextLane + 1) % lanes.size();
                lent.add(lanes.get(nextLane));
                lanes.get(nextLane).beginRound(1 + taken / parts.size() / ofRun.size(), running.get(run).start, part);
            }
        }
        return taken;
    }

    List<PlusLane> lentLanes() {
        return lent;
    }

    private double progress(long work, double budgetUsed) {
        return Math.max(
                (work - workAtStart) / (maxWork * running.size()),
                (budgetUsed - budgetAtStart) / (DEADLINE - budgetAtStart));
    }

    /** Starts new runs, unless they would be shorter than the last. */
    private void begin(int mostRuns, long work, double budgetUsed) {
        boolean hasTime = DEADLINE - budgetUsed > budgetUsed - (workAtStart < 0 ? budgetUsed : budgetAtStart);
        maxWork *= running.isEmpty() ? 1 : GROWTH;
        running = List.of();
        if (hasTime && !runs.isEmpty()) {
            running = runs.stream()
                    .map(run -> {
                        Member best = directions.extreme(run.objective());
                        return new Running(run, best, run.start(best.solution()));
                    })
                    .filter(each -> each.maxParts > 0)
                    .limit(Math.max(0, mostRuns))
                    .toList();
        }
        if (!running.isEmpty()) {
            budgetAtStart = budgetUsed;
            workAtStart = work;
        }
    }
}
