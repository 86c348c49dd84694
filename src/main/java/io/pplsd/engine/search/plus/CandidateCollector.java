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

/** What one worker finds in one round: new points for the front, and new records along directions and objectives. */
final class CandidateCollector implements CandidateSink {

    /** What a search of an archive costs, in evaluations. */
    private static final int QUERY_WORK = 8;

    private final SharedFront front;
    private final SearchDirections directions;
    private final Decomposition decomposition;
    private final AcceptanceLog acceptanceLog;
    private final long[] floor;
    private final long[] bestScores;
    private final List<Member> records = new ArrayList<>();
    private Archive found;
    private Member parent;
    private double[] weights;
    private long[] bestAlongWeights;
    private int likeliestSubregion;
    private boolean forFront;
    private boolean forRecord;
    private long evaluations;
    private long otherWork;

    CandidateCollector(SearchContext context, int index, SharedFront front, SearchDirections directions) {
        this.front = front;
        this.directions = directions;
        decomposition = context.decomposition();
        acceptanceLog = context.acceptanceLog(index);
        floor = new long[context.objectives()];
        found = new Archive(floor.length);
        parent = context.start().get(0);
        bestScores = parent.scores().clone();
        weights = directions.weights().get(0);
        bestAlongWeights = parent.scores();
    }

    /** Says where the next offers come from. */
    void configure(int direction, Member parent) {
        this.parent = parent;
        weights = directions.weights().get(direction);
        bestAlongWeights = directions.incumbent(direction).scores();
        likeliestSubregion = parent.subregion();
        Arrays.setAll(
                bestScores, k -> Math.max(bestScores[k], directions.extreme(k).scores()[k]));
    }

    @Override
    public boolean wants(long[] scores) {
        if (front.archive(likeliestSubregion).clearlyDominates(scores)) {
            return false;
        }
        otherWork += QUERY_WORK;
        EpsilonGrid grid = front.grid();
        long[] corner = grid.floor(scores, floor);
        forFront = front.admits(scores, corner, likeliestSubregion) && grid.admits(found, scores, corner);
        forRecord = !Scores.covers(bestScores, scores) || Scores.gain(weights, bestAlongWeights, scores) > 0;
        return forFront || forRecord;
    }

    @Override
    public void take(long[] scores, byte[] solution) {
        otherWork += 4 * QUERY_WORK;
        EpsilonGrid grid = front.grid();
        Member member = acceptanceLog.accept(scores, solution, decomposition.locate(grid.floor(scores, floor)), parent);
        if (forFront) {
            found.addInPlaceOf(member, grid.ceiling(scores, floor));
        }
        if (forRecord) {
            records.removeIf(older -> Scores.covers(scores, older.scores()));
            records.add(member);
            Arrays.setAll(bestScores, k -> Math.max(bestScores[k], scores[k]));
            if (Scores.gain(weights, bestAlongWeights, scores) > 0) {
                bestAlongWeights = member.scores();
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
        list.addAll(records);
    }

    /** Hands the round's finds over. */
    void deliver(List<Member> arrivals) {
        if (found.size() > 0) {
            arrivals.addAll(found.members());
            found = new Archive(floor.length);
        }
        records.forEach(directions::updateIncumbents);
        records.clear();
    }
}
