package io.pplsd.engine.search.paper;

import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Subregion;
import io.pplsd.engine.problem.NeighbourBatch;
import io.pplsd.engine.problem.Neighbourhood;
import io.pplsd.engine.problem.ResumableTask;
import java.util.SplittableRandom;

/**
 * A first-improvement local search on one subregion's Tchebycheff function. It produces one of the high-quality
 * initial solutions of section IV-E.
 */
public final class TchebycheffDescent implements ResumableTask {

    private final Neighbourhood neighbourhood;
    private final Subregion subregion;
    private final SplittableRandom random;
    private final NeighbourBatch batch;
    private final long[] candidate;
    private byte[] solution;
    private long[] scores;
    private int scanned;

    public TchebycheffDescent(Neighbourhood neighbourhood, Subregion subregion, SplittableRandom random, Member from) {
        this.neighbourhood = neighbourhood;
        this.subregion = subregion;
        this.random = random;
        solution = from.solution();
        scores = from.scores();
        batch = new NeighbourBatch(scores.length);
        candidate = new long[scores.length];
    }

    @Override
    public boolean step() {
        if (scanned == 0) {
            neighbourhood.begin(solution, scores, random.nextInt(Integer.MAX_VALUE));
        }
        int count = Math.min(
                neighbourhood.size(solution) - scanned,
                neighbourhood.isExpensive() ? 1 : Math.min(NeighbourBatch.CAPACITY, 128 + scanned));
        neighbourhood.next(count, batch);
        scanned += count;
        double tchebycheff = subregion.tchebycheff(scores);
        for (int i = 0; i < batch.count; i++) {
            batch.read(i, candidate);
            if (subregion.tchebycheffExceeds(candidate, tchebycheff)
                    && (!neighbourhood.correct(batch.ordinals[i], candidate)
                            || subregion.tchebycheffExceeds(candidate, tchebycheff))) {
                solution = neighbourhood.neighbour(batch.ordinals[i]);
                scores = candidate.clone();
                scanned = 0;
                return true;
            }
        }
        return scanned < neighbourhood.size(solution);
    }

    /** Returns the current solution, which is a local optimum once the task has finished. */
    public Member reached() {
        return new Member(scores, solution, 0, 0);
    }
}
