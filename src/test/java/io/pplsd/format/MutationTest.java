package io.pplsd.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

public class MutationTest {

    private static final int MUTANTS = 400;
    private static final List<String> INSERTIONS = List.of(
            "",
            "\n",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "-",
            ".",
            "0",
            "7",
            "e9",
            "e-70",
            "e300",
            "99999999999999999999",
            "null",
            "x",
            "ü",
            "[",
            "]",
            "}",
            ":",
            "\0",
            "EOF");

    @Test
    void aMutatedExampleIsRefusedWithItsLocationOrRoundTrips() throws IOException {
        Random random = new Random(1);
        for (String example : FormatsPageTest.examples()) {
            assertThat(ReaderFuzzer.check(example.getBytes(UTF_8), Map.of())).isTrue();
            for (int i = 0; i < MUTANTS; i++) {
                String mutant = mutate(example, random);
                assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(mutant.getBytes(UTF_8)))
                        .as(mutant)
                        .doesNotThrowAnyException();
            }
        }
    }

    @Test
    void aMutatedListOfStopsOrItemsIsRefusedWithItsLocationOrRoundTrips() throws IOException {
        Random random = new Random(3);
        Map<String, Map<String, String>> lists = new TreeMap<>(Map.of(
                "Stop,Type,Lat,Lon,Weight,Service,Window\n,,,,kg,s,\nYard,depot,51,4,,,22:00-6:00\nA,shop,51.1,4,3,40,8.30-12\nB,shop,51,4.1,4,1h30,2026-03-02T09:00:00+01:00\nTotal,,,,7,,",
                Uploads.fields("capacity=9 speed=30"),
                "Item;Cost;Gain\nNorth;€30;9\nA;€10;4,5\nB;€20;4,5\nSouth;€11;11\nC;€5;5\nD;€6;6\n\nBudget;100;",
                Uploads.fields("maximize=Gain limit=Cost<=30")));
        for (Map.Entry<String, Map<String, String>> list : lists.entrySet()) {
            assertThat(ReaderFuzzer.check(list.getKey().getBytes(UTF_8), list.getValue()))
                    .isTrue();
            for (int i = 0; i < 5 * MUTANTS; i++) {
                String mutant = mutate(list.getKey(), random);
                assertThatCode(() -> ReaderFuzzer.check(mutant.getBytes(UTF_8), list.getValue()))
                        .as(mutant)
                        .doesNotThrowAnyException();
            }
        }
    }

    public static String mutate(String text, Random random) {
        StringBuilder mutant = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(mutant.length() + 1);
            int removed = random.nextInt(8) == 0 ? random.nextInt(40) : random.nextInt(2);
            mutant.replace(
                    at, Math.min(at + removed, mutant.length()), INSERTIONS.get(random.nextInt(INSERTIONS.size())));
        }
        return mutant.toString();
    }

    @Test
    void costsOfAnyScaleAreKeptExactlyOrRoundedWithAWarning() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int size = 1 + random.nextInt(12);
            int bits = 1 + random.nextInt(70);
            int scale = random.nextInt(30) - 8;
            BigDecimal[][] written = new BigDecimal[size][size];
            StringJoiner rows =
                    new StringJoiner(",", "{\"problem\": \"ubqp\", \"objectives\": [{\"matrix\": [", "]}]}");
            for (BigDecimal[] row : written) {
                for (int j = 0; j < size; j++) {
                    row[j] = new BigDecimal(
                            new BigInteger(bits, random).subtract(BigInteger.TWO.pow(bits - 1)),
                            scale + random.nextInt(3));
                }
                rows.add(List.of(row).toString());
            }
            assertThat(ReaderFuzzer.check(rows.toString().getBytes(UTF_8), Map.of()))
                    .isTrue();
            checkAgainst(written, Uploads.read(rows.toString()));
        }
    }

    private static void checkAgainst(BigDecimal[][] written, ReadResult result) {
        var table = result.instance().costs().get(0).table();
        boolean changed = false;
        for (int i = 0; i < written.length; i++) {
            for (int j = 0; j < written.length; j++) {
                BigDecimal held = BigDecimal.valueOf(table.at(i, j), table.decimals());
                changed |= held.compareTo(written[i][j]) != 0;
                assertThat(held)
                        .isBetween(
                                written[i][j].setScale(table.decimals(), RoundingMode.FLOOR),
                                written[i][j].setScale(table.decimals(), RoundingMode.CEILING));
            }
        }
        assertThat(Uploads.warnings(result).contains("rounded")).isEqualTo(changed);
    }
}
