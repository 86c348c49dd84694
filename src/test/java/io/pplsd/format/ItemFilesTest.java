package io.pplsd.format;

import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.json;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.quoted;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.Uploads.refusal;
import static io.pplsd.format.Uploads.values;
import static io.pplsd.format.Uploads.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.pplsd.engine.problem.InvalidSolutionException;
import io.pplsd.model.Instance;
import io.pplsd.model.input.InputException;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemFilesTest {

    private static final String SHEET = lines(
            "Plan for 2027~~No,Project,Owner,Cost,NPV,Risk,Staff~1,Roof,East,80,12.5,2,7~2,Pump,West,45,9,1,3~3,Walls,North,30,7,4,5~,Total,,155,28.5,7,15");
    private static final String ZITZLER = lines(
            "knapsack problem specification (1 knapsacks, 2 items)~=~knapsack 1:~ capacity: +5~ item 1:~  weight: +4~  profit: +7~ item 2:~  weight: +3~  profit: +2");
    private static final String JSON = "{'problem': 'knapsack', 'objectives': [{'values': [1, 2]}], %s}";

    private static Map<String, String> fields(String maximize, String limits) {
        return Map.of("maximize", maximize, "limit", lines(limits));
    }

    @Test
    void aSheetsNamedColumnsAreItsObjectivesAndLimits() throws IOException {
        Map<String, String> fields =
                Map.of("minimize", "risk", "maximize", "NPV", "limit", lines("Cost<=120~4 >= € 40~count≤2"));
        ReadResult result = read(SHEET, fields);

        assertThat(json(result.instance()))
                .contains(
                        quoted("'labels':['Roof','Pump','Walls']"),
                        quoted(
                                "{'name':'Cost','max':120,'min':40,'values':[80,45,30]},{'name':'count','max':2,'values':[1,1,1]}"));
        assertThat(values(result.instance(), 1, 0, 1)).isEqualTo("19.5, 6");
        assertThat(result.warnings().toString()).contains("\"Owner\", \"Staff\" were not used", "Total");
        assertThat(ReaderFuzzer.check(SHEET.getBytes(UTF_8), fields)).isTrue();
        assertThatExceptionOfType(InvalidSolutionException.class)
                .isThrownBy(() -> values(result.instance(), 1, 1, 0))
                .withMessageContaining("\"Cost\" is 125, but must be at most 120");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        $1,200.50 | ($350)      | Gain<=5000 | [1200.5,-350] | 5000
        1.200,50 €| -€ 350      | Gain<=9,5  | [1200.5,-350] | 9.5
        EUR 12    | 3 EUR       | Gain<=1e3  | [12,3]        | 1000
        12,5 %    | 3%          | Gain<=30%  | [12.5,3]      | 30
        0.125     | 0.03        | Gain<=30%  | [0.125,0.03]  | 0.3
        yes       | FALSE       | Gain<=1    | [1,0]         | 1
        $ -       | ''          | Gain<=1    | [0,0]         | 1
        """)
    void amountsAreReadAsSpreadsheetsShowThem(String first, String second, String limit, String values, String max) {
        Instance instance = read(lines("Item;Gain;Who~A;" + first + ";me~B;" + second + ";me"), fields("Gain", limit))
                .instance();

        assertThat(json(instance)).contains(quoted("'max':" + max + ",'values':" + values));
    }

    @Test
    void theSignOfAColumnsCellsIsItsUnit() throws IOException {
        String sheet = lines("Item;Gain;Risk~A;£12;3%~B;£7;4%");
        Map<String, String> fields = fields("Gain", "Risk<=5%");
        Instance instance = read(sheet, fields).instance();

        assertThat(instance.quantity(0).unit()).isEqualTo("£");
        assertThat(json(instance)).contains(quoted("'values':[3,4],'unit':'%'"));
        assertThat(ReaderFuzzer.check(sheet.getBytes(UTF_8), fields)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        NPV  | Cost<120            | 80 | 80   | limit: "Cost<120" is not of the form
        NPV  | Cost<=1,200         | 80 | 80   | no thousands separator
        NPV  | 5<=Cost<=120        | 80 | 80   | Repeat the field
        NPV  | Cost<=120           | Staff | Cost | the columns 4 and 7 are both headed "Cost"
        NPV  | Price<=1            | 80 | 80   | limit: "Price" is not a column
        Gain | Price<=1            | 80 | 80   | none of the columns
        ''   | Cost<=1             | 80 | 80   | needs an objective
        NPV  | ''                  | 80 | 80   | "limit"
        NPV  | Cost>=500           | 80 | 80   | at best "Cost" is 155
        NPV  | Cost>=50~Cost<=40   | 80 | 80   | "Cost" cannot be both
        NPV  | Cost>=90~count<=1   | 80 | 80   | "Cost" and "count" cannot be met together
        NPV  | Cost=80.5           | 80 | 80   | too few decimals
        NPV  | Cost<=1             | 80 | 80k  | line 4, column 4: "80k" under "Cost"
        NPV  | Cost<=1             | 80 | 80%  | line 5, column 4: the cell has no per cent sign
        NPV  | Cost<=1             | 80,12.5,2,7~2,Pump,West,45 | $80,12.5,2,7~2,Pump,West,£45 | both $ and £
        """)
    void whatCannotHoldIsRefusedWithItsCause(String maximize, String limits, String good, String bad, String message) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(SHEET.replace(lines(good), lines(bad)), fields(maximize, limits)))
                .withMessageContaining(message);
    }

    @Test
    void rowsThatSumOthersAreNoItems() {
        ReadResult result = read(
                lines(
                        "Owner,Project,Cost,NPV~Ann,Roof,80,12~Bo,Total station,45,9~,East Total,125,21~Cy,Walls,30,7~,West Total,30,~,,155,28~,Average,51.7,9.3"),
                fields("NPV", "Cost<=200"));

        assertThat(result.instance().labels()).containsExactly("Roof", "Total station", "Walls");
        assertThat(result.warnings().toString()).contains("4 rows were skipped as a total");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    A,10,4~Total station,10,9~B,20,5                              | A,Total station,B |
    ,-,-~A,10,4~B,20,5~Total,,                                    | A,B               | skipped-lines
    Shell,50,5~Total,10,90~BP,40,4                                | Shell,Total,BP    | doubtful-rows
    A,10,4~B,20,5~Gypsum,30,9                                     | A,B,Gypsum        |
    Total,30,9~A,10,4~B,20,5                                      | A,B               | skipped-lines
    A,10.2,4~B,20.2,5~Total,30.5,4.5                              | A,B               | skipped-lines
    North,30,9~A,10,4~B,20,5~South,11,11~C,5,5~D,6,6              | A,B,C,D           | skipped-lines
    A,10,4~B,20,5~North,30,9~C,5,5~D,6,6~South,11,11~Sum,82,40    | A,B,C,D           | skipped-lines
    Roofs,,~A,10,4~Pumps,,~B,20,5                                 | A,B               | skipped-lines
    A,10,4~B,20,5~Budget,100,                                     | A,B               | skipped-lines
    A,10,4~B,20,5~C,1,1~Minimum,5,3~Maximum,90,70                 | A,B,C             | skipped-lines
    Ann,10,4~Bo,20,5~Max,15,7                                     | Ann,Bo,Max        | doubtful-rows
    Tea,1,2~Tea,2,3~Juice,4,6~Juice,6,7                           | Tea,Tea (2),Juice,Juice (2) |
    """)
    void aRowIsDroppedOnlyIfItsFiguresShowThatItIsNoItem(String rows, String labels, String warning) {
        ReadResult result = read(lines("Item,Cost,Gain~" + rows), fields("Gain", "Cost<=100"));

        assertThat(String.join(",", result.instance().labels())).isEqualTo(labels);
        assertThat(warnings(result).stream().distinct())
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    A;€81,000;14,2~B;€166,000;1,5    | 'values':[81000,166000],'unit':'€' | decimal-guessed
    A;1,250;14,2~B;2,500;1,5         | 'values':[1.25,2.5]                |
    A;1.5;14,2~B;2.25;1,5            | 'values':[1.5,2.25]                |
    A;₹1,20,000;1~B;₹900;2           | 'values':[120000,900],'unit':'₹'   |
    ;EUR;t~A;81;14~B;22;16           | 'values':[81,22],'unit':'EUR'      |
    """)
    void eachColumnHasItsOwnNumberFormatAndUnit(String rows, String costs, String warning) {
        ReadResult result = read(lines("Item;Cost;Gain~" + rows), fields("Gain", "Cost<=100000"));

        assertThat(Uploads.field(result, "constraints")).contains(costs);
        assertThat(warnings(result))
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @Test
    void threeRoundedThirdsMakeOne() {
        ReadResult result = read(
                lines("Item,Gain,Share~A,1,%1$s~B,1,%1$s~C,1,%1$s".formatted("0.333333333333333")),
                fields("Gain", "Share=1"));

        assertThat(values(result.instance(), 1, 1, 1)).isEqualTo("3");
        assertThat(warnings(result)).containsExactly("rounded");
    }

    @Test
    void aLimitWithWhatMayBeTheSheetsThousandsPointIsRefused() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(
                        lines("Project;Cost;NPV~Roof;80.000 €;2,5~Pump;45.000 €;1"), fields("NPV", "Cost<=120.000")))
                .withMessageContaining("could separate thousands");
    }

    @Test
    void aFilesOwnConstraintsAndTheLimitFieldBothHold() {
        String json = quoted("{'constraints': [{'name': 'one', 'values': [1, 1], 'max': 1}], 'items': [%s]}");
        Map<String, String> fields = fields("NPV", "Cost<=5");

        assertThat(json(read(json.formatted(quoted("{'NPV': 1, 'Cost': 4}, {'NPV': 2, 'Cost': 6}")), fields)
                        .instance()))
                .contains("\"one\"", "\"Cost\"");
        assertThatExceptionOfType(InputException.class).isThrownBy(() -> read(json.formatted("{}"), fields));
    }

    @Test
    void theColumnsOfSeveralListsAreMatchedByName() {
        Instance instance = read(
                        fields("NPV", "Cost<=50"),
                        file("gains.csv", lines("Project,NPV~Roof,5~Pump,3")),
                        file("costs.json", quoted("[{'name': 'Pump', 'Cost': 45}, {'name': 'Roof', 'Cost': 80}]")))
                .instance();

        assertThat(values(instance, 0, 1)).isEqualTo("3");
        assertThat(instance.selection(new int[] {0, 1}).limits().get(0).value()).isEqualByComparingTo("45");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'constraints': []                                        | at least one
        'constraints': [{'values': [1, 2]}]                      | has no limit
        'constraints': [{'values': [1], 'max': 1}]               | constraints[0].values
        'constraints': [{'values': [1, null], 'max': 1}]         | constraints[0].values[1]
        'constraints': [{'values': [1, 2], 'most': 1}]           | "most" is not a field
        'labels': ['a'], 'constraints': []                       | labels
        'demands': [1, 2]                                        | no use for demands
        """)
    void badJsonIsRefused(String fields, String message) {
        refusal(quoted(JSON.formatted(fields))).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        2 items     | 3 items    | ends where "item 3:"
        2 items     | 1 items    | after the last of 1 items
        weight: +3  | mass: +3   | line 9, column 3: "mass" stands where "weight:"
        +7          | many       | the profit is "many"
        """)
    void aBrokenFileOfZitzlersIsRefused(String good, String bad, String message) {
        refusal(ZITZLER.replace(good, bad)).contains(message);
    }
}
