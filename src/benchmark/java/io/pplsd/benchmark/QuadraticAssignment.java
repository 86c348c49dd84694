package io.pplsd.benchmark;

import io.pplsd.engine.CustomProblem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.Scanner;
import java.util.random.RandomGenerator;

/** A quadratic assignment problem with two symmetric tables of flows. A move swaps the places of two facilities. */
record QuadraticAssignment(int[][] distances, int[][][] flows) implements CustomProblem {

    /** Reads a file of Knowles and Corne's: a header that begins with the size, the distances, and then each table of flows. */
    static QuadraticAssignment read(Path file) throws IOException {
        String[] parts = Files.readString(file).split("\n", 2);
        int size = new Scanner(parts[0]).useDelimiter("\\D+").nextInt();
        Scanner numbers = new Scanner(parts[1]);
        return of(size, (table, row, column) -> numbers.nextInt());
    }

    static QuadraticAssignment random(int size) {
        Random random = new Random(1);
        return of(
                size,
                (table, row, column) -> row == column ? 0 : column < row ? table[column][row] : random.nextInt(100));
    }

    private interface Cells {
        int next(int[][] table, int row, int column);
    }

    private static QuadraticAssignment of(int size, Cells cells) {
        int[][][] tables = new int[3][size][size];
        for (int[][] table : tables) {
            for (int cell = 0; cell < size * size; cell++) {
                table[cell / size][cell % size] = cells.next(table, cell / size, cell % size);
            }
        }
        return new QuadraticAssignment(tables[0], Arrays.copyOfRange(tables, 1, 3));
    }

    int size() {
        return distances.length;
    }

    long cost(int objective, int[] places) {
        long sum = 0;
        for (int i = 1; i < places.length; i++) {
            int[] flow = flows[objective][i];
            int[] distance = distances[places[i]];
            for (int j = 0; j < i; j++) {
                sum += 2L * flow[j] * distance[places[j]];
            }
        }
        return sum;
    }

    @Override
    public int[] randomSolution(RandomGenerator random) {
        return random.ints(0, size()).distinct().limit(size()).toArray();
    }

    @Override
    public double[] values(int[] places) {
        return new double[] {(double) cost(0, places), (double) cost(1, places)};
    }

    @Override
    public int moves(int[] places) {
        return size() * (size() - 1) / 2;
    }

    @Override
    public void deltas(int[] places, int move, double[] deltas) {
        int i = move % size();
        int j = partner(move);
        for (int k = 0; k < deltas.length; k++) {
            long sum = 0;
            for (int other = 0; other < places.length; other++) {
                if (other != i && other != j) {
                    sum += 2L
                            * (flows[k][i][other] - flows[k][j][other])
                            * (distances[places[j]][places[other]] - distances[places[i]][places[other]]);
                }
            }
            deltas[k] = (double) sum;
        }
    }

    @Override
    public int[] apply(int[] places, int move) {
        int kept = places[move % size()];
        places[move % size()] = places[partner(move)];
        places[partner(move)] = kept;
        return places;
    }

    private int partner(int move) {
        return (move % size() + move / size() + 1) % size();
    }
}
