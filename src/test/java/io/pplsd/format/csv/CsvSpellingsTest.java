package io.pplsd.format.csv;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.Uploads;
import io.pplsd.model.input.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Writes random matrices in random combinations of CSV styles, because the reader's detection rules can interfere with
 * each other.
 */
class CsvSpellingsTest {

    private static final int SHEETS = 1500;

    private enum Half {
        BOTH,
        LOWER,
        UPPER
    }

    private static final class Sheet {

        private final Random random;
        private final int size;
        private final Half half;
        private final String[][] costs;
        private final String separator;
        private final List<List<String>> rows = new ArrayList<>();

        Sheet(long seed, boolean fullMatrix) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            size = pick(4, 5, 6, 9, 45);
            half = fullMatrix ? Half.BOTH : pick(Half.BOTH, Half.BOTH, Half.LOWER, Half.UPPER);
            separator = pick(",", ";", "\t");
            costs = new String[size][size];
            drawCosts(half != Half.BOTH || random.nextBoolean(), pick(0, 0, 1, 2));
            layOut();
        }

        @SafeVarargs
        private <T> T pick(T... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private void drawCosts(boolean symmetric, int decimals) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    String drawn = BigDecimal.valueOf(10 + random.nextInt(5000), decimals)
                            .stripTrailingZeros()
                            .toPlainString();
                    costs[i][j] = i == j ? "0" : symmetric && j < i ? costs[j][i] : drawn;
                }
            }
        }

        private void layOut() {
            boolean header = random.nextBoolean();
            boolean labels = random.nextBoolean();
            String diagonal = pick("0", "0", "0", "", "-", "99999");
            boolean comma = !separator.equals(",") && random.nextBoolean();
            // In a triangle without a zero diagonal, numeric names cannot be distinguished from costs.
            boolean numbered = random.nextInt(3) == 0 && (half == Half.BOTH || diagonal.equals("0"));
            int first = random.nextInt(2);
            IntFunction<String> name = i -> numbered ? String.valueOf(first + i) : "Stop " + (char) ('A' + i % 26) + i;
            if (header) {
                rows.add(new ArrayList<>(IntStream.range(0, size).mapToObj(name).toList()));
                if (labels) {
                    rows.get(0).add(0, pick("", "from/to"));
                }
            }
            for (int i = 0; i < size; i++) {
                List<String> row = new ArrayList<>(labels ? List.of(name.apply(i)) : List.of());
                for (int j = 0; j < size; j++) {
                    boolean listed = half == Half.BOTH || (half == Half.UPPER) == (j > i);
                    row.add(i == j ? diagonal : !listed ? "" : comma ? costs[i][j].replace('.', ',') : costs[i][j]);
                }
                rows.add(row);
            }
        }

        String text() {
            String margin = pick("", "", "", separator);
            String end = pick("\n", "\r\n", separator + "\n", "\n\n");
            return pick("", "", "Distances (km)\n\n", "Round 7" + separator + separator + "\n")
                    + rows.stream()
                            .map(row -> margin + String.join(separator, row) + end)
                            .collect(Collectors.joining())
                    + pick("", "", "\nSource: a map\n");
        }

        String costs() {
            return IntStream.range(0, size)
                    .mapToObj(i -> String.join(" ", costs[i]))
                    .collect(Collectors.joining(" / "));
        }
    }

    private static String outcome(String text) {
        try {
            return Uploads.costs(Uploads.read(text));
        } catch (InputException refusal) {
            return refusal.getMessage();
        }
    }

    @Test
    void everyCombinationGivesTheMatrixThatWasWritten() {
        List<String> misread = new ArrayList<>();
        for (int seed = 0; seed < SHEETS; seed++) {
            Sheet sheet = new Sheet(seed, false);
            String text = sheet.text();
            if (!outcome(text).equals(sheet.costs())) {
                misread.add(text + outcome(text));
            }
        }
        assertThat(shortest(misread)).isEmpty();
    }

    @Test
    void aMissingRowColumnOrCellIsNeverMisreadWithoutAWarning() {
        List<String> silent = new ArrayList<>();
        for (int seed = 0; seed < SHEETS; seed++) {
            Sheet sheet = new Sheet(seed, true);
            int row = sheet.rows.size() - 1 - sheet.random.nextInt(sheet.size);
            int column = sheet.rows.get(row).size() - 1 - sheet.random.nextInt(sheet.size);
            switch (seed % 3) {
                case 0 -> sheet.rows.remove(row);
                case 1 -> sheet.rows.forEach(cells -> cells.remove(column));
                default -> sheet.rows.get(row).remove(column);
            }
            String text = sheet.text();
            String outcome = outcome(text);
            if (!outcome.startsWith("test")
                    && !outcome.equals(sheet.costs())
                    && Uploads.read(text).warnings().isEmpty()) {
                silent.add(text + outcome);
            }
        }
        assertThat(shortest(silent)).isEmpty();
    }

    private static List<String> shortest(List<String> failures) {
        return failures.stream()
                .sorted((a, b) -> a.length() - b.length())
                .limit(3)
                .toList();
    }
}
