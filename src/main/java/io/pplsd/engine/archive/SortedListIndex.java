package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The index for two objectives: sorted arrays, in which the first score rises and so the second falls. */
final class SortedListIndex implements DominanceIndex {

    private long[] firstScores = new long[16];
    private long[] secondScores = new long[16];
    private Member[] members = new Member[16];
    private int size;

    @Override
    public @Nullable Member findCovering(long[] point) {
        int at = firstAtLeast(point[0]);
        return at < size && secondScores[at] >= point[1] ? members[at] : null;
    }

    @Override
    public void removeCoveredBy(long[] point) {
        if (size == 0 || point[0] < firstScores[0] || point[1] < secondScores[size - 1]) {
            return;
        }
        int end = firstAtLeast(point[0] + 1);
        int begin = end;
        while (begin > 0 && secondScores[begin - 1] <= point[1]) {
            members[--begin].remove();
        }
        if (begin < end) {
            int oldSize = size;
            moveTail(end, begin);
            Arrays.fill(members, size, oldSize, null);
        }
    }

    @Override
    public void insert(long[] point, Member member) {
        if (size == members.length) {
            firstScores = Arrays.copyOf(firstScores, 2 * size);
            secondScores = Arrays.copyOf(secondScores, 2 * size);
            members = Arrays.copyOf(members, 2 * size);
        }
        int at = firstAtLeast(point[0]);
        moveTail(at, at + 1);
        firstScores[at] = point[0];
        secondScores[at] = point[1];
        members[at] = member;
    }

    @Override
    public Member randomMemberNear(long[] point, SplittableRandom random) {
        int radius = 4 << random.nextInt(Integer.SIZE - Integer.numberOfLeadingZeros(size));
        int at = firstAtLeast(point[0]);
        return members[random.nextInt(Math.max(0, at - radius), Math.min(size, at + radius))];
    }

    @Override
    public Member randomMember(SplittableRandom random) {
        return members[random.nextInt(size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void addMembersTo(List<Member> list) {
        list.addAll(Arrays.asList(members).subList(0, size));
    }

    private void moveTail(int from, int to) {
        System.arraycopy(firstScores, from, firstScores, to, size - from);
        System.arraycopy(secondScores, from, secondScores, to, size - from);
        System.arraycopy(members, from, members, to, size - from);
        size += to - from;
    }

    /**
     * Returns the first position whose first score is at least {@code first}. The binary search is branch-free, because
     * a branch on the data would be mispredicted half the time.
     */
    private int firstAtLeast(long first) {
        int base = 0;
        int span = size;
        while (span > 1) {
            int half = span >>> 1;
            base += half & (int) ((firstScores[base + half - 1] - first) >> 63);
            span -= half;
        }
        return base + (span & (int) ((firstScores[base] - first) >> 63));
    }
}
