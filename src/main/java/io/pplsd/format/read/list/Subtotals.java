package io.pplsd.format.read.list;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises the rows of a list of items that sum the rows above them. A name alone does not tell, as in "Total station". */
final class Subtotals {

    private static final Pattern SUM_WORD = Pattern.compile("(?i)total|totaal|sum\\b|summe|gesamt|ergebnis|razem");

    /** The sums of all items so far, and of those since the last subtotal. */
    private final BigDecimal[] overall;

    private final BigDecimal[] group;
    private int items;

    Subtotals(int columns) {
        overall = new BigDecimal[columns];
        Arrays.fill(overall, BigDecimal.ZERO);
        group = overall.clone();
    }

    /** Takes the next row, with the cells that could name it. One with no name must match in every column that it fills. */
    boolean isSum(List<BigDecimal> row, List<String> names) {
        boolean named = names.stream().anyMatch(name -> SUM_WORD.matcher(name).find());
        boolean unnamed = items > 1 && !names.isEmpty() && names.stream().allMatch(String::isEmpty);
        long filled = row.stream().filter(amount -> amount.signum() != 0).count();
        long matches = Math.max(matches(row, group), matches(row, overall));
        if (matches > 0 && (named || (unnamed && matches == filled))) {
            Arrays.fill(group, BigDecimal.ZERO);
            return true;
        }
        items++;
        Arrays.setAll(overall, k -> overall[k].add(row.get(k)));
        Arrays.setAll(group, k -> group[k].add(row.get(k)));
        return false;
    }

    private static long matches(List<BigDecimal> row, BigDecimal[] sums) {
        return IntStream.range(0, sums.length)
                .filter(k -> row.get(k).signum() != 0 && row.get(k).compareTo(sums[k]) == 0)
                .count();
    }
}
