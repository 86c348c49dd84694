package io.pplsd.engine.archive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Selects k well-spread points from a front of n, including the best in each objective, in about n log k steps.
 *
 * <p>All points start in one cell, and the widest cell is bisected until there are enough cells. Each cell contributes
 * its extreme points (the best in some objective) if it has any, or else the point nearest its centre. The sample is
 * evenly spaced in objective space, however the front's density varies.
 */
public final class SpreadSampler {

    private final long[] scores;
    private final int objectives;
    /** The candidates, rearranged so that each cell is a contiguous range. */
    private final int[] points;

    private final ScoreRange overallRange;
    private final int[] extremes;

    private record Cell(int from, int to, ScoreRange box, int widest, double width, boolean hasExtreme) {}

    private SpreadSampler(long[] scores, int objectives, int[] candidates) {
        this.scores = scores;
        this.objectives = objectives;
        this.points = candidates.clone();
        this.overallRange = box(0, points.length);
        this.extremes = IntStream.range(0, objectives)
                .flatMap(k -> Arrays.stream(candidates)
                        .filter(point -> score(point, k) == overallRange.best()[k])
                        .limit(1))
                .distinct()
                .toArray();
    }

    /** The indices of the sample in ascending order, or of all candidates if there are no more than asked for. */
    public static int[] of(long[] scores, int objectives, int[] candidates, int size) {
        return candidates.length <= size ? candidates : new SpreadSampler(scores, objectives, candidates).pick(size);
    }

    private int[] pick(int size) {
        PriorityQueue<Cell> cells = new PriorityQueue<>(
                Comparator.comparingDouble(Cell::width).reversed().thenComparingInt(Cell::from));
        cells.add(cell(0, points.length));
        int picked = extremes.length;
        while (picked < size) {
            Cell cell = cells.remove();
            int middle = partition(cell);
            Cell lower = cell(cell.from(), middle);
            Cell upper = cell(middle, cell.to());
            cells.add(lower);
            cells.add(upper);
            picked += lower.hasExtreme() && upper.hasExtreme() ? 0 : 1;
        }
        IntStream centres = cells.stream().filter(cell -> !cell.hasExtreme()).mapToInt(this::nearestToCentre);
        return IntStream.concat(Arrays.stream(extremes).limit(size), centres)
                .sorted()
                .toArray();
    }

    /**
     * Moves the points in the lower half of a cell to the start of its range, and returns where the upper half starts.
     * No two points are equal, so neither half is empty.
     */
    private int partition(Cell cell) {
        int k = cell.widest();
        long threshold =
                cell.box().worst()[k] + (cell.box().best()[k] - cell.box().worst()[k]) / 2;
        int middle = cell.from();
        for (int i = cell.from(); i < cell.to(); i++) {
            int point = points[i];
            if (score(point, k) <= threshold) {
                points[i] = points[middle];
                points[middle++] = point;
            }
        }
        return middle;
    }

    private Cell cell(int from, int to) {
        ScoreRange box = box(from, to);
        int widest = 0;
        for (int k = 1; k < objectives; k++) {
            widest = width(box, k) > width(box, widest) ? k : widest;
        }
        // Cells do not overlap, so a point in a cell's box is in the cell.
        boolean hasExtreme = Arrays.stream(extremes).anyMatch(point -> contains(box, point));
        return new Cell(from, to, box, widest, width(box, widest), hasExtreme);
    }

    private ScoreRange box(int from, int to) {
        long[] best = new long[objectives];
        long[] worst = new long[objectives];
        Arrays.fill(best, Long.MIN_VALUE);
        Arrays.fill(worst, Long.MAX_VALUE);
        for (int i = from; i < to; i++) {
            for (int k = 0; k < objectives; k++) {
                best[k] = Math.max(best[k], score(points[i], k));
                worst[k] = Math.min(worst[k], score(points[i], k));
            }
        }
        return new ScoreRange(best, worst);
    }

    private int nearestToCentre(Cell cell) {
        int nearest = points[cell.from()];
        double minDistance = Double.POSITIVE_INFINITY;
        for (int i = cell.from(); i < cell.to(); i++) {
            double distance = 0;
            for (int k = 0; k < objectives; k++) {
                double offset =
                        scaled((double) (score(points[i], k) - cell.box().worst()[k]), k) - width(cell.box(), k) / 2;
                distance += offset * offset;
            }
            if (distance < minDistance) {
                minDistance = distance;
                nearest = points[i];
            }
        }
        return nearest;
    }

    private boolean contains(ScoreRange box, int point) {
        for (int k = 0; k < objectives; k++) {
            if (score(point, k) < box.worst()[k] || score(point, k) > box.best()[k]) {
                return false;
            }
        }
        return true;
    }

    private double width(ScoreRange box, int objective) {
        return scaled(box.range(objective), objective);
    }

    private double scaled(double length, int objective) {
        return length / Math.max(1, overallRange.range(objective));
    }

    private long score(int point, int objective) {
        return scores[point * objectives + objective];
    }
}
