package io.pplsd.engine.archive;

/** A solution that an archive holds, or once held. */
public final class Member {

    private final long[] scores;
    private final byte[] solution;
    private final int subregion;
    private final long id;
    private boolean removed;
    private boolean fullyExplored;

    /**
     * Takes both arrays as its own.
     *
     * @param id its name in the trajectory; of two members that one worker found, the older has the lower id
     */
    public Member(long[] scores, byte[] solution, int subregion, long id) {
        this.scores = scores;
        this.solution = solution;
        this.subregion = subregion;
        this.id = id;
    }

    public long[] scores() {
        return scores;
    }

    public byte[] solution() {
        return solution;
    }

    public int subregion() {
        return subregion;
    }

    public long id() {
        return id;
    }

    /** Whether a better member has pushed it out. Queues check this, so that an archive need not know of them. */
    public boolean removed() {
        return removed;
    }

    void remove() {
        removed = true;
    }

    /** Whether its whole neighbourhood has been explored or, in {@code ppls-d-plus}, that has been begun. */
    public boolean fullyExplored() {
        return fullyExplored;
    }

    public void markFullyExplored() {
        fullyExplored = true;
    }
}
