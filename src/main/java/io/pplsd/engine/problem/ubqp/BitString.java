package io.pplsd.engine.problem.ubqp;

import io.pplsd.engine.problem.BitCodec;
import io.pplsd.engine.problem.CandidateSink;
import io.pplsd.engine.problem.PackedObjectives;
import java.util.Arrays;

/** A mutable solution that updates the gain of every flip incrementally. It starts as all zeros. */
final class BitString {

    private final UbqpOperators operators;
    private final PackedObjectives packing;
    private final byte[] packed;
    private final long[] scores;

    /** 0 where a variable is clear and -1 where it is set, so that {@code (x ^ mask) - mask} negates x if it is set. */
    private final long[] masks;

    /**
     * The local fields, indexed by packed word and variable: what the variable adds to the scores when it is 1,
     * given the other variables.
     */
    private final long[][] fields;

    BitString(UbqpOperators operators) {
        this.operators = operators;
        packing = operators.packing;
        packed = new byte[(operators.size + 7) / 8];
        scores = new long[operators.objectives];
        masks = new long[operators.size];
        fields = Arrays.stream(operators.couplings.linear).map(long[]::clone).toArray(long[][]::new);
    }

    long[] scores() {
        return scores;
    }

    byte[] copy() {
        return packed.clone();
    }

    /**
     * Changes to another solution by flipping the variables that differ, and returns the work that took. Members of one
     * front differ in few.
     */
    int moveTo(byte[] solution) {
        int work = 0;
        int variable = -1;
        while ((variable = BitCodec.nextDifference(packed, solution, variable + 1)) >= 0) {
            flip(variable);
            work += operators.couplings.flipWork(variable);
        }
        return work;
    }

    void flip(int variable) {
        for (int k = 0; k < scores.length; k++) {
            scores[k] += gain(k, variable);
        }
        for (int word = 0; word < fields.length; word++) {
            operators.couplings.addRow(fields[word], word, variable, masks[variable]);
        }
        masks[variable] = ~masks[variable];
        BitCodec.flip(packed, variable);
    }

    long gain(int objective, int variable) {
        return (packing.unpack(objective, fields[packing.word(objective)][variable]) ^ masks[variable])
                - masks[variable];
    }

    double weightedGain(double[] weights, int variable) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * gain(k, variable);
        }
        return sum;
    }

    /** Returns the gain of flipping two variables together, minus the sum of their separate gains. */
    long interaction(int objective, int first, int second) {
        long mask = masks[first] ^ masks[second];
        return (packing.unpack(objective, operators.couplings.between(packing.word(objective), first, second)) ^ mask)
                - mask;
    }

    /** Writes the scores after each single flip into {@code columns}, indexed by objective and variable. */
    void scoreFlips(long[] scratch, long[][] columns) {
        int word = -1;
        for (int k = 0; k < scores.length; k++) {
            if (word != packing.word(k)) {
                word = packing.word(k);
                long[] field = fields[word];
                for (int i = 0; i < masks.length; i++) {
                    scratch[i] = (field[i] ^ masks[i]) - masks[i];
                }
            }
            packing.unpack(k, scratch, masks.length, scores[k], columns[k]);
        }
    }

    void offerTo(CandidateSink sink) {
        if (sink.wants(scores)) {
            sink.take(scores, copy());
        }
    }
}
