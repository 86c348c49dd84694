package io.pplsd.engine.search.plus;

import io.pplsd.engine.archive.Archive;
import io.pplsd.engine.archive.Member;
import io.pplsd.engine.decomposition.Decomposition;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.Scores;
import io.pplsd.engine.search.AcceptanceLog;
import io.pplsd.engine.search.SearchContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Collects what one lane finds in one round: new points for the front, and new best solutions for a direction or a
 * single objective.
 */
final class CandidateCollector implements CandidateSink {

    /** The cost of one dominance query on an archive, in evaluations. */
    private static final int QUERY_WORK = 8;

    private final SharedFront front;
    private final SearchDirections directions;
    private final Decomposition decomposition;
    private final AcceptanceLog acceptanceLog;
    private final long[] cornerBuffer;
    private final long[] bestScores;
    private final List<Member> newIncumbents = new ArrayList<>();
    private Archive found;
    private Member parent;
    private double[] weights;
    private long[] incumbentScores;
    private int likeliestSubregion;
    private boolean entersFront;
    private boolean improvesIncumbent;
    private long evaluations;
    private long otherWork;

    CandidateCollector(
            SearchContext context, AcceptanceLog acceptanceLog, SharedFront front, SearchDirections directions) {
        this.front = front;
        this.directions = directions;
        decomposition = context.decomposition();
        this.acceptanceLog = acceptanceLog;
        cornerBuffer = new long[context.objectives()];
        found = new Archive(cornerBuffer.length);
        parent = directions.incumbent(0);
        bestScores = parent.scores().clone();
        weights = directions.weights().get(0);
        incumbentScores = parent.scores();
    }

    /** Sets the direction and the parent of the candidates that follow. */
    void configure(int direction, Member parent) {
        this.parent = parent;
        weights = directions.weights().get(direction);
        incumbentScores = directions.incumbent(direction).scores();
        likeliestSubregion = parent.subregion();
        Arrays.setAll(
                bestScores, k -> Math.max(bestScores[k], directions.extreme(k).scores()[k]));
    }

    /** Collects candidates that descend from another parent than those of the lane's own task. */
    void collectFrom(Member otherParent, Consumer<CandidateSink> source) {
        Member own = parent;
        parent = otherParent;
        source.accept(this);
        parent = own;
    }

    @Override
    public boolean wants(long[] scores) {
        if (front.archive(likeliestSubregion).gridDominates(scores)) {
            return false;
        }
        otherWork += QUERY_WORK;
        EpsilonGrid grid = front.grid();
        long[] corner = grid.lowerCorner(scores, cornerBuffer);
        entersFront = front.admits(scores, corner, likeliestSubregion) && grid.admits(found, scores, corner);
        improvesIncumbent = !Scores.covers(bestScores, scores) || Scores.gain(weights, incumbentScores, scores) > 0;
        return entersFront || improvesIncumbent;
    }

    @Override
    public void take(long[] scores, byte[] solution) {
        otherWork += 4 * QUERY_WORK;
        EpsilonGrid grid = front.grid();
        Member member = acceptanceLog.accept(
                scores, solution, decomposition.locate(grid.lowerCorner(scores, cornerBuffer)), parent);
        if (entersFront) {
            found.addInPlaceOf(member, grid.upperCorner(scores, cornerBuffer));
        }
        if (improvesIncumbent) {
            newIncumbents.removeIf(older -> Scores.covers(scores, older.scores()));
            newIncumbents.add(member);
            Arrays.setAll(bestScores, k -> Math.max(bestScores[k], scores[k]));
            if (Scores.gain(weights, incumbentScores, scores) > 0) {
                incumbentScores = member.scores();
            }
        }
    }

    @Override
    public void evaluated(long moves) {
        evaluations += moves;
    }

    @Override
    public void worked(long units) {
        otherWork += units;
    }

    long evaluations() {
        return evaluations;
    }

    long work() {
        return evaluations + otherWork;
    }

    void addMembersTo(List<Member> list) {
        list.addAll(found.members());
        list.addAll(newIncumbents);
    }

    /**
     * Moves this round's new points to {@code arrivals}, and updates the directions' incumbents with its new best
     * solutions.
     */
    void deliver(List<Member> arrivals) {
        if (found.size() > 0) {
            arrivals.addAll(found.members());
            found = new Archive(cornerBuffer.length);
        }
        newIncumbents.forEach(directions::updateIncumbents);
        newIncumbents.clear();
    }
}
