package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The index for three or more objectives: an ND-tree (Jaszkiewicz and Lust, 2018), in which each node stores the
 * bounding box of its points. Nodes split upwards, as in a B-tree, so that the tree stays shallow as the front
 * advances.
 */
final class NdTree implements DominanceIndex {

    private static final int LEAF_CAPACITY = 24;
    private static final int BRANCH_CAPACITY = 12;

    /** The number of scores that are compared in unrolled, branch-free code. Shorter points are padded with zeros. */
    private static final int UNROLLED = 4;

    private static final Member[] NO_MEMBERS = {};
    private static final Node[] NO_CHILDREN = {};

    private final int dimensions;
    private final int stride;
    private final double[] inverseRanges;
    private Node root;
    private int size;

    NdTree(int dimensions) {
        this.dimensions = dimensions;
        stride = Math.max(UNROLLED, dimensions);
        inverseRanges = new double[dimensions];
        root = new Node(true);
    }

    @Override
    public @Nullable Member findCovering(long[] point) {
        return root.findCovering(point, point[0], padded(point, 1), padded(point, 2), padded(point, 3));
    }

    @Override
    public void removeCoveredBy(long[] point) {
        root.removeCoveredBy(point, point[0], padded(point, 1), padded(point, 2), padded(point, 3));
        while (!root.leaf && root.count <= 1) {
            root = root.count == 0 ? new Node(true) : root.children[0];
        }
    }

    @Override
    public void insert(long[] point, Member member) {
        size++;
        Node sibling = root.insert(point, member);
        if (sibling != null) {
            Node parent = new Node(false);
            parent.addChild(root);
            parent.addChild(sibling);
            root = parent;
        }
    }

    @Override
    public Member randomMemberNear(long[] point, SplittableRandom random) {
        Node node = root;
        while (!node.leaf && random.nextInt(4) > 0) {
            node = node.children[node.nearest(point)];
        }
        return node.randomMember(random);
    }

    @Override
    public Member randomMember(SplittableRandom random) {
        return root.randomMember(random);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public void addMembersTo(List<Member> list) {
        root.addMembersTo(list);
    }

    private long padded(long[] point, int dimension) {
        return dimension < dimensions ? point[dimension] : 0;
    }

    private boolean restCovers(long[] higher, int higherAt, long[] lower, int lowerAt) {
        for (int k = UNROLLED; k < dimensions; k++) {
            if (higher[higherAt + k] < lower[lowerAt + k]) {
                return false;
            }
        }
        return true;
    }

    /**
     * Updates the factors that normalise distances by the whole tree's range, so that an objective's unit does not
     * affect the tree's shape.
     */
    private void updateInverseRanges() {
        for (int k = 0; k < dimensions; k++) {
            inverseRanges[k] = 1.0 / (1 + root.highest(k) - root.lowest(k));
        }
    }

    /**
     * A leaf, whose entries are members, or an inner node, whose entries are child nodes. The entries' bounding boxes
     * are stored in flat arrays, entry by entry; a member's box is a single point.
     */
    private final class Node {
        private final boolean leaf;
        private final long[] upper;
        private final long[] lower;
        private final Member[] members;
        private final Node[] children;
        private int count;

        Node(boolean leaf) {
            this.leaf = leaf;
            members = leaf ? new Member[LEAF_CAPACITY] : NO_MEMBERS;
            children = leaf ? NO_CHILDREN : new Node[BRANCH_CAPACITY];
            upper = new long[(members.length + children.length) * stride];
            lower = leaf ? upper : new long[upper.length];
        }

        @Nullable
        Member findCovering(long[] point, long p0, long p1, long p2, long p3) {
            long[] box = upper;
            for (int i = 0, at = 0; i < count; i++, at += stride) {
                if (((box[at + 3] - p3) | (box[at + 2] - p2) | (box[at + 1] - p1) | (box[at] - p0)) >= 0
                        && restCovers(box, at, point, 0)) {
                    Member found = leaf ? members[i] : children[i].findCovering(point, p0, p1, p2, p3);
                    if (found != null) {
                        return found;
                    }
                }
            }
            return null;
        }

        void removeCoveredBy(long[] point, long p0, long p1, long p2, long p3) {
            long[] box = lower;
            for (int i = count - 1, at = i * stride; i >= 0; i--, at -= stride) {
                if (((p3 - box[at + 3]) | (p2 - box[at + 2]) | (p1 - box[at + 1]) | (p0 - box[at])) < 0
                        || !restCovers(point, 0, box, at)) {
                    continue;
                }
                if (leaf) {
                    members[i].remove();
                    size--;
                    removeEntry(i);
                    continue;
                }
                int before = size;
                children[i].removeCoveredBy(point, p0, p1, p2, p3);
                if (children[i].count == 0) {
                    removeEntry(i);
                } else if (size != before) {
                    fitBox(i);
                }
            }
        }

        /** Inserts a member. Returns the new sibling if this node had to split, or else null. */
        @Nullable
        Node insert(long[] point, Member member) {
            if (leaf) {
                System.arraycopy(point, 0, upper, count * stride, dimensions);
                members[count++] = member;
            } else {
                int nearest = nearest(point);
                for (int k = 0, at = nearest * stride; k < dimensions; k++, at++) {
                    upper[at] = Math.max(upper[at], point[k]);
                    lower[at] = Math.min(lower[at], point[k]);
                }
                Node sibling = children[nearest].insert(point, member);
                if (sibling != null) {
                    fitBox(nearest);
                    addChild(sibling);
                }
            }
            return count * stride == upper.length ? split() : null;
        }

        Member randomMember(SplittableRandom random) {
            int entry = random.nextInt(count);
            return leaf ? members[entry] : children[entry].randomMember(random);
        }

        void addChild(Node child) {
            children[count] = child;
            fitBox(count++);
        }

        void addMembersTo(List<Member> list) {
            for (int i = 0; i < count; i++) {
                if (leaf) {
                    list.add(members[i]);
                } else {
                    children[i].addMembersTo(list);
                }
            }
        }

        /**
         * Returns the child whose box needs the least enlargement to contain the point. Among boxes that contain it,
         * the nearest centre wins.
         */
        private int nearest(long[] point) {
            int nearest = 0;
            double minDistance = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                double distance = 0;
                for (int k = 0, at = i * stride; k < dimensions; k++, at++) {
                    long above = point[k] - upper[at];
                    long below = lower[at] - point[k];
                    long enlargement = (above & ~(above >> 63)) + (below & ~(below >> 63));
                    distance += (enlargement + (Math.abs(above - below) >> 4)) * inverseRanges[k];
                }
                if (distance < minDistance) {
                    minDistance = distance;
                    nearest = i;
                }
            }
            return nearest;
        }

        /** Moves the upper half of the entries, along the widest axis, to a new node. */
        private Node split() {
            updateInverseRanges();
            int axis = 0;
            double widest = -1;
            for (int k = 0; k < dimensions; k++) {
                double width = (highest(k) - lowest(k)) * inverseRanges[k];
                if (width > widest) {
                    widest = width;
                    axis = k;
                }
            }
            Node sibling = new Node(leaf);
            while (sibling.count < count) {
                int top = 0;
                for (int i = 1; i < count; i++) {
                    top = doubledCentre(i, axis) > doubledCentre(top, axis) ? i : top;
                }
                copy(top, sibling, sibling.count++);
                removeEntry(top);
            }
            return sibling;
        }

        private long doubledCentre(int entry, int dimension) {
            return upper[entry * stride + dimension] + lower[entry * stride + dimension];
        }

        private void fitBox(int entry) {
            Node child = children[entry];
            for (int k = 0; k < dimensions; k++) {
                upper[entry * stride + k] = child.highest(k);
                lower[entry * stride + k] = child.lowest(k);
            }
        }

        private long highest(int dimension) {
            long highest = upper[dimension];
            for (int i = 1; i < count; i++) {
                highest = Math.max(highest, upper[i * stride + dimension]);
            }
            return highest;
        }

        private long lowest(int dimension) {
            long lowest = lower[dimension];
            for (int i = 1; i < count; i++) {
                lowest = Math.min(lowest, lower[i * stride + dimension]);
            }
            return lowest;
        }

        private void removeEntry(int entry) {
            copy(--count, this, entry);
            Arrays.fill(leaf ? members : children, count, count + 1, null);
        }

        private void copy(int entry, Node target, int targetEntry) {
            System.arraycopy(upper, entry * stride, target.upper, targetEntry * stride, stride);
            if (leaf) {
                target.members[targetEntry] = members[entry];
            } else {
                System.arraycopy(lower, entry * stride, target.lower, targetEntry * stride, stride);
                target.children[targetEntry] = children[entry];
            }
        }
    }
}
