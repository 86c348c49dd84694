package io.pplsd.format.json;

import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.engine.problem.Sense;
import io.pplsd.engine.problem.tsp.RouteEnds;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.Instance;
import io.pplsd.model.NamedCosts;
import io.pplsd.model.tsp.TspInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The test cases use apostrophes for JSON's double quotes. */
class JsonReaderTest {

    private static final String OSRM = """
            {'code': 'Ok', 'durations': [[0, 9.5], [null, 0]], 'distances': [[0, 120], [null, 0]], 'later': {'a': [1]},
             'sources': [{'name': 'Quay', 'location': [13.4, 52.5]}, {'name': '', 'location': [13.5, 52.6]}],
             'destinations': [{'location': [13.4, 52.5]}, {'location': [13.5, 52.6]}]}""";

    private static ReadResult read(String json) {
        return Uploads.read(json.replace('\'', '"'));
    }

    private static ReadResult matrix(String rows) {
        return read("{'problem': 'tsp', 'objectives': [{'matrix': " + rows + "}]}");
    }

    @Test
    void takesFieldsInAnyOrder() {
        Instance instance = read("""
                {'objectives': [{'matrix': [[null, -1.5], [null, 7]], 'sense': 'max'}, {'coordinates': [[0, 0], [3, 4]], 'name': null}],
                 'route': {'end': 0, 'closed': false}, 'labels': ['A', 17], 'problem': 'tsp'}""").instance();

        assertThat(instance.costs())
                .extracting(namedCosts -> costs(namedCosts.table()))
                .containsExactly("0 -1.5 / null 0", "0 5 / 5 0");
        assertThat(instance.costs()).extracting(NamedCosts::sense).containsExactly(Sense.MAX, Sense.MIN);
        assertThat(((TspInstance) instance).route()).isEqualTo(new RouteEnds(false, null, 0));
        assertThat(instance.labels()).containsExactly("A", "17");
    }

    @Test
    void textBeforeTheJsonIsRefusedAsJson() {
        Uploads.refusal("// from the depot\n" + OSRM.replace('\'', '"'))
                .contains("line 1, column 1: the JSON is malformed");
    }

    @Test
    void sparseEntriesStaySparse() {
        Instance instance =
                read("{'objectives': [{'entries': [[9999, 0, 2.5], [0, 0, -1]]}], 'size': 10000, 'problem': 'ubqp'}")
                        .instance();

        assertThat(Uploads.cost(instance.costs().get(0).table(), 9999, 0)).isEqualTo("2.5");
        assertThat(instance.costs().get(0).table().at(0, 9999)).isZero();
        assertThat(instance.bytes()).isLessThan(2_000_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [[0.123456, 1.50], [200, 1e30]]             | 0 1.5 / 200 0               | 1  | false
        [[0, 100], [200, 0]]                        | 0 100 / 200 0               | 0  | false
        [[0, 1e-9], [2000000, 0]]                   | 0 0.000000001 / 2000000 0   | 9  | false
        [[0, 3e20], [1e20, 0]]                      | 0 300000000000000000000 / 100000000000000000000 0 | -5 | false
        [[0, 0.30000000000000004], [0.7, 0]]        | 0 0.3 / 0.7 0               | 1  | true
        [[0, -0.666666666666666], [2000000, 0]]     | 0 -0.666666667 / 2000000 0  | 9  | true
        [[0, 1e-300], [5, 0]]                       | 0 0 / 5 0                   | 0  | true
        """)
    void takesTheFewestDecimalsAndWarnsOfRounding(String rows, String costs, int decimals, boolean rounded) {
        ReadResult result = matrix(rows);

        assertThat(costs(result)).isEqualTo(costs);
        assertThat(result.instance().outline().objectives().get(0).decimals()).isEqualTo(decimals);
        assertThat(warnings(result).contains("rounded")).isEqualTo(rounded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'objectives': [{'matrix': [[0, 1], [2]]}]                       | objectives[0].matrix[1], line 1, column 57: this row has 1 costs
        'objectives': [{'matrix': [[0, '1'], [2, 0]]}]                  | matrix[0][1], line 1, column 51: a cost must be a number
        'objectives': [{'matrix': [[0, NaN], [2, 0]]}]                  | Write null where there is no road
        'objectives': [{'matrix': [[0, 1, 1], [1, 0, 1e30], [1, 1, 0]]}] | most others would be rounded to 0
        'objectives': [{'matrix': []}]                                  | the costs are missing
        'objectives': [{'matrix': [[0]]}, {'matrix': [[0, 1], [1, 0]]}] | has 2 places, variables or items, but objectives[0] has 1
        'objectives': [{'matrix': [[0]], 'coordinates': [[0, 0]]}]      | only one of
        'objectives': [{'matrix': [[0]], 'metric': 'geo'}]              | a metric is for coordinates
        'objectives': [{'matrix': [[0]], 'sense': 'least'}]             | Choose from: min, max
        'objectives': [{'matrx': [[0]]}]                                | "matrx" is not a field here
        'objectives': [{'name': 'km'}]                                  | the costs are missing
        'objectives': [{'coordinates': [[0, 0], [1, 2, 3]]}]            | has 3 coordinates, but needs 2
        'objectives': [{'coordinates': [[0, 0]], 'metric': 'euc-3d'}]   | euc-3d takes 3
        'objectives': [{'coordinates': [[121, 25]], 'metric': 'haversine'}] | [latitude, longitude]
        'objectives': []                                                | 0 objectives
        'problem': 'tsp'                                                | given twice
        'labels': ['A', 'A']                                            | "A" is given twice
        'name': 'a\\u0000'                                              | NUL
        'objectives': [{'matrix': [[0]]}], 'route': {'start': 0}        | route.start, line 1, column 74: a closed tour has no start
        'objectives': [{'matrix': [[0]]}], 'route': {'closed': false, 'end': 1} | route.end, line 1, column 89: 1 is not the index of a place
        'objectives': [{'matrix': [[0]]}]} {                            | more text after the end
        """)
    void refusesATourInstanceWithTheLocationAndTheCause(String fields, String message) {
        Uploads.refusal(("{'problem': 'tsp', " + fields + "}").replace('\'', '"'))
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'objectives': [{'matrix': [[0, null], [2, 0]]}]                 | matrix[0][1], line 1, column 52: "null" is not a number
        'objectives': [{'entries': [[0, 0, 1]]}]                        | size, line 1, column 1: the field is missing
        'objectives': [{'entries': [[0, 2, 1]]}], 'size': 2             | the index 2 is outside 0 to 1
        'objectives': [{'entries': [[0, 1, 1], [0, 1, 2]]}], 'size': 2  | this pair was given already, in entry 0
        'objectives': [{'entries': [[0, 1]]}], 'size': 2                | this one has 2 parts
        'objectives': [{'coordinates': [[0, 0]]}]                       | coordinates are for tours
        'objectives': [{'matrix': [[0]]}], 'route': {'closed': false}   | no use for route
        'size': 2000000000                                              | past the limit of 10000
        """)
    void refusesABinaryInstanceWithTheLocationAndTheCause(String fields, String message) {
        Uploads.refusal(("{'problem': 'ubqp', " + fields + "}").replace('\'', '"'))
                .contains(message);
    }

    @Test
    void anOsrmTableGivesDistanceThenDurationAndAMap() {
        Instance instance = read(OSRM).instance();

        assertThat(instance.costs()).extracting(NamedCosts::name).containsExactly("distance", "duration");
        assertThat(instance.costs())
                .extracting(namedCosts -> costs(namedCosts.table()))
                .containsExactly("0 120 / null 0", "0 9.5 / null 0");
        assertThat(instance.labels()).containsExactly("0 Quay", "1");
        assertThat(instance.display().point(0)).containsExactly(52.5, 13.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'Ok'                       | 'NoTable'                  | error or status "NoTable"
        {'location': [13.4, 52.5]} | {'location': [13.1, 52.5]} | not the same place as origin 0
        [[0, 9.5], [null, 0]]      | [[0, 9.5]]                 | 1 rows of 2 costs
        {'a': [1]}                 | [[[[[[[[[[[[[[[[[[1        | 16 levels of nesting
        """)
    void refusesAnOsrmReplyThatIsNoSquareTable(String good, String bad, String message) {
        Uploads.refusal(OSRM.replace(good, bad).replace('\'', '"')).contains(message);
    }
}
