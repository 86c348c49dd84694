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
     * Takes ownership of both arrays.
     *
     * @param id identifies the member in the trajectory; of two members that one worker found, the older has the lower
     *     id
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

    /**
     * Whether its archive has removed it in favour of a better member. Queues check this flag, so an archive need not
     * update them.
     */
    public boolean removed() {
        return removed;
    }

    void remove() {
        removed = true;
    }

    /**
     * Whether its whole neighbourhood has been explored. In {@code ppls-d-plus} it is set as soon as that exploration
     * starts.
     */
    public boolean fullyExplored() {
        return fullyExplored;
    }

    public void markFullyExplored() {
        fullyExplored = true;
    }
}
