package io.pplsd.engine.search;

import io.pplsd.engine.archive.Member;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A binary heap of unexplored members. The highest priority comes first, and the lowest id on a tie. */
public final class UnexploredQueue {

    private double[] priorities = new double[16];
    private Member[] members = new Member[16];
    private int size;
    private double lastPriority;

    /** Returns the queue's length, including members that have been removed from their archive but not yet skipped. */
    public int size() {
        return size;
    }

    public void add(Member member, double priority) {
        if (size == members.length) {
            compactAndResize();
        }
        int at = size++;
        for (int parent = (at - 1) / 2; at > 0 && precedes(priority, member, parent); parent = (at - 1) / 2) {
            put(at, priorities[parent], members[parent]);
            at = parent;
        }
        put(at, priority, member);
    }

    /** Removes and returns the first member that is still in its archive, or null if there is none. */
    public @Nullable Member poll() {
        while (size > 0) {
            Member first = members[0];
            lastPriority = priorities[0];
            size--;
            siftDown(0, priorities[size], members[size]);
            Arrays.fill(members, size, size + 1, null);
            if (!first.removed()) {
                return first;
            }
        }
        return null;
    }

    /** The priority of the member that was polled last, or 0. */
    public double lastPriority() {
        return lastPriority;
    }

    /**
     * Drops the members that have left their archive and then resizes the arrays, so that memory stays proportional
     * to the live members.
     */
    private void compactAndResize() {
        int live = 0;
        for (int i = 0; i < size; i++) {
            if (!members[i].removed()) {
                put(live++, priorities[i], members[i]);
            }
        }
        Arrays.fill(members, live, size, null);
        size = live;
        for (int i = size / 2 - 1; i >= 0; i--) {
            siftDown(i, priorities[i], members[i]);
        }
        priorities = Arrays.copyOf(priorities, Math.max(16, 2 * size));
        members = Arrays.copyOf(members, priorities.length);
    }

    private void siftDown(int from, double priority, Member member) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && precedes(priorities[child + 1], members[child + 1], child)) {
                child++;
            }
            if (precedes(priority, member, child)) {
                break;
            }
            put(at, priorities[child], members[child]);
            at = child;
        }
        put(at, priority, member);
    }

    private boolean precedes(double priority, Member member, int other) {
        return priority > priorities[other] || (priority == priorities[other] && member.id() < members[other].id());
    }

    private void put(int at, double priority, Member member) {
        priorities[at] = priority;
        members[at] = member;
    }
}
