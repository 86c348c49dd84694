package io.pplsd.format.xlsx;

import static io.pplsd.format.Uploads.allCosts;
import static io.pplsd.format.Uploads.costs;
import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.json;
import static io.pplsd.format.Uploads.lines;
import static io.pplsd.format.Uploads.read;
import static io.pplsd.format.xlsx.Workbooks.number;
import static io.pplsd.format.xlsx.Workbooks.parts;
import static io.pplsd.format.xlsx.Workbooks.row;
import static io.pplsd.format.xlsx.Workbooks.styled;
import static io.pplsd.format.xlsx.Workbooks.text;
import static io.pplsd.format.xlsx.Workbooks.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.pplsd.format.InputFile;
import io.pplsd.format.MutationTest;
import io.pplsd.format.ReadResult;
import io.pplsd.format.ReaderFuzzer;
import io.pplsd.format.Uploads;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.Reading;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {

    private static final String MATRIX = row("", text("A"), text("B"))
            + row(text("A"), number("0"), number("4.2000000000000002"))
            + row(text("B"), number("1.234"), number("0"));

    private static InputFile workbook(String... sheets) throws IOException {
        return file("book.xlsx", zip(parts(sheets)));
    }

    @Test
    void eachVisibleSheetWithATableIsAnObjective() throws IOException {
        InputFile book = workbook(
                "Notes",
                row(text("Clerk"), text("Desk"), text("Floor"))
                        + row(text("Day"), number("3"), number("4")).repeat(3),
                "km",
                MATRIX,
                "Hidden",
                MATRIX,
                "Empty",
                "",
                "toll",
                row(number("0"), text("2,5")) + row(number("1.5"), number("0")));

        assertThat(allCosts(read(book))).isEqualTo("km: 0 4.2 / 1.234 0; toll: 0 2.5 / 1.5 0");
        assertThat(read(book).warnings())
                .singleElement()
                .asString()
                .contains("skipped-fields", "\"Notes\", \"Hidden\"");
        assertThat(allCosts(read(Map.of("sheet", "3"), book))).isEqualTo("book: 0 4.2 / 1.234 0");
        assertThat(allCosts(read(Map.of("sheet", "Toll, 2"), book))).startsWith("toll: 0 2.5 / 1.5 0; km:");
        assertThatThrownBy(() -> read(Map.of("sheet", "fuel"), book))
                .hasMessageContaining("the sheets are \"Notes\", \"km\"");
    }

    @Test
    void timesAreMinutesAndFormulasAreTheirSavedValues() throws IOException {
        String rows = row(number("0"), styled(1, "1.0451388888888888"), styled(2, "1.0416666666666667E-3"))
                + row(styled(3, "2"), number("0"), "<c><f>B1*2</f><v>7</v></c>")
                + row(number("1"), number("2"), number("0"));

        assertThat(costs(read(workbook("s", rows)))).isEqualTo("0 1505 1.5 / 2 0 7 / 1 2 0");
    }

    @Test
    void perCentsAndDatedWindowsAreReadAsTheyAreShown() throws IOException {
        InputFile items = file("items.xlsx", Workbooks.of(lines("Item,Yield~A,12.5%~B,7%")));
        InputFile stops = workbook(
                "s",
                row(text("x"), text("y"), text("Latest"))
                        + row(number("0"), number("0"), styled(4, "46083.75"))
                        + row(number("3"), number("4"), styled(4, "46083.375")));

        assertThat(json(read(Map.of("maximize", "Yield", "limit", "Yield<=15%"), items)
                        .instance()))
                .contains("\"max\":15,\"values\":[12.5,7]");
        assertThat(json(read(Map.of("travelTime", "distance"), stops).instance()))
                .contains("[[null,1080],[null,540]]");
    }

    private static String stops(String header, String depot, String stop) {
        return row(text("Stop"), text("x"), text("y"), text(header))
                + row(text("Depot"), number("0"), number("0"), depot)
                + row(text("A"), number("3"), number("4"), stop);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    Latest   | <c s='2'><v>2.375</v></c>                             | 'timeWindows':[null,[null,540]]
    Latest   | <c s='2'><v>1</v></c>                                 | 'timeWindows':[null,[null,1440]]
    Latest   | <c s='1'><v>1.375</v></c>                             | 'timeWindows':[null,[null,1980]]
    Latest   | <c s='10'><v>0.375</v></c>                            | 'timeWindows':[null,[null,540]]
    Latest   | <c s='6'><v>930</v></c>                               | 'timeWindows':[null,[null,570]]
    Latest   | <c s='2' t='d'><v>08:59:59.99999999999840325</v></c>  | 'timeWindows':[null,[null,540]]
    Latest   | <c s='2' t='d'><v>2026-12-21T09:00:00.000Z</v></c>    | 'timeWindows':[null,[null,540]]
    Service  | <c s='3'><v>0.5</v></c>                               | 'serviceTimes':[0,30]
    Postcode | <c s='9'><v>1067</v></c>                              | 'notes':{'Postcode':['','01067']}
    Note     | <c t='str'><v>a_x0026_b_x005F_x000D_</v></c>          | 'notes':{'Note':['','a&b_x000D_']}
    Note     | <c><f>A1</f></c>                                      | 'notes':{'Note':['','=A1']}
    """)
    void aCellMeansWhatItShows(String header, String cell, String expected) throws IOException {
        assertThat(json(read(Uploads.fields("vehicles=1 travelTime=distance"), workbook("s", stops(header, "", cell)))
                        .instance()))
                .contains(Uploads.quoted(expected));
    }

    @Test
    void mergedCellsHoldForEachOfTheirRowsAndHiddenRowsAreCounted() throws IOException {
        Map<String, String> parts = parts(
                "s",
                stops("Latest", styled(2, "0.5"), "") + "<row hidden='1'>" + text("B") + number("6") + number("0")
                        + "</row>");
        parts.compute(
                "xl/sheet0.xml",
                (name, xml) -> xml.replace(
                        "</sheetData>",
                        "</sheetData><mergeCells><mergeCell ref='D2:D3'/><mergeCell ref='A9:D9'/></mergeCells>"));

        ReadResult result = read(Uploads.fields("travelTime=distance"), file("a", zip(parts)));

        assertThat(Uploads.field(result, "timeWindows")).isEqualTo("[[null,720],[null,720],null]");
        assertThat(result.warnings().toString())
                .contains("merged-cells", "1 row was read, though hidden or filtered out: \"B\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    <c s='7'><v>5</v></c>      | <c s='8'><v>6</v></c>      | mixed-units         | both € and $
    <c><f>B1</f><v>0</v></c>   | <c><f>B2</f><v>0</v></c>   | uncomputed-formulas | computed
    """)
    void amountsThatMayNotBeWhatTheyShowAreWarnedOf(String first, String second, String code, String words)
            throws IOException {
        InputFile book =
                workbook("s", row(text("Item"), text("Cost")) + row(text("A"), first) + row(text("B"), second));

        assertThat(read(Uploads.fields("maximize=Cost limit=count<=1"), book).warnings())
                .singleElement()
                .asString()
                .startsWith(code)
                .contains(words);
    }

    @Test
    void everyTabIsInTheReadingOrNamed() throws IOException {
        InputFile book = workbook(
                "Checks",
                row(text("Checked by"), text("Remark")) + row(text("Office"), text("fine")),
                "Orders",
                stops("Gate", "", text("north")),
                "Hidden",
                MATRIX.replace(">B<", ">Depot<"));

        ReadResult result = read(book);

        assertThat(result.readings())
                .extracting(Reading::sheet, Reading::kind, Reading::rows)
                .containsExactly(tuple("Orders", Reading.Kind.STOPS, 2));
        assertThat(result.warnings().toString()).contains("\"Checks\", \"Hidden\"", "\"Gate\"");
        assertThat(allCosts(read(Map.of("list", "matrix=hidden"), book))).isEqualTo("Hidden: 0 1.234 / 4.2 0");
    }

    @Test
    void aMergedOriginHoldsForEachOfItsRows() throws IOException {
        String roads = row(text("from"), text("to"), text("km"))
                + row(text("A"), text("B"), number("1"))
                + row("", text("C"), number("2"));

        assertThat(costs(read(workbook("s", roads)))).isEqualTo("0 1 2 / 1 0 null / 2 null 0");
    }

    @Test
    void aSheetOfStopsNamesTheMatrixBesideIt() throws IOException {
        String stops = row(text("Name"), text("Lat"), text("Lon"))
                + row("<c t='s'><v>0</v></c>", number("51.1"), number("-1.2"))
                + "<row r='9'><c r='A9' t='str'><f/><v>Mill</v></c><c r='B9'><v>51.2</v></c><c r='C9'><v>-1.3</v></c></row>";

        ReadResult result =
                read(workbook("Stops", stops, "km", row(number("0"), number("1")) + row(number("2"), number("0"))));

        assertThat(allCosts(result) + result.instance().labels()).isEqualTo("km: 0 1 / 2 0[Quay, Mill]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
         <c><f>A1</f></c>                  | line 2, column 3: "=A1" is not a number. The formula has no saved value
         <c t='e'><v>#DIV/0!</v></c>       | line 2, column 3: "#DIV/0!" is not a number
         <c s='4'><v>45292</v></c>         | "2024-01-01" is not a number
         <c t='s'><v>5</v></c>             | the cell's text is missing
         <c r='ZZZZZZZ2'><v>1</v></c>      | past the limit
         """)
    void refusesACellWithItsLocation(String cell, String message) throws IOException {
        InputFile book = workbook(
                "s",
                row(number("0"), number("1"), number("2"))
                        + row(number("3"), number("0"), cell)
                        + row(number("5"), number("6"), number("0")));

        assertThatThrownBy(() -> read(book)).hasMessageContaining(message);
    }

    @Test
    void aWorkbookThatUnpacksPastTheLimitIsRefusedEvenIfItUnderstatesItsSize() throws IOException {
        byte[] honest = zip(parts("s", " ".repeat(3 << 20) + MATRIX));
        byte[] understated = honest.clone();
        int firstDirectoryEntry = new String(honest, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        understated[firstDirectoryEntry + 26] = 0;
        ReadLimits limits = new ReadLimits(100, 8, 1 << 20, 16);

        assertThatThrownBy(() -> read(Map.of(), limits, new HeapBudget(1 << 20), file("a", honest)))
                .hasMessageContaining("max-unpacked-size");
        assertThatThrownBy(() -> read(Map.of(), limits, new HeapBudget(1 << 20), file("a", understated)))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> read(workbook("s", "<row r='" + "1".repeat(2 << 20) + "'/>")))
                .hasMessageContaining("a tag or comment of more than");
    }

    @Test
    void otherSpreadsheetsAreToldHowToSave() throws IOException {
        for (byte[] content :
                List.of(zip(Map.of("content.xml", "")), "\320\317\021\340".getBytes(StandardCharsets.ISO_8859_1))) {
            assertThatThrownBy(() -> read(file("a", content))).hasMessageEndingWith("Save the sheet as .xlsx or CSV.");
        }
    }

    @Test
    void aMutatedWorkbookIsRefusedWithItsLocationOrRoundTrips() throws IOException {
        Random random = new Random(1);
        int accepted = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Map<String, String> parts = trial % 4 < 2
                    ? parts(
                            "s",
                            stops("Window", text("8-17"), styled(2, "0.5"))
                                    + "</sheetData><mergeCells><mergeCell ref='D2:D3'/></mergeCells><sheetData>")
                    : parts(
                            "km",
                            MATRIX,
                            "time",
                            row(number("0"), styled(1, "0.5")) + row(styled(2, "0.25"), number("0")));
            parts.compute(
                    List.copyOf(parts.keySet()).get(random.nextInt(parts.size())),
                    (name, xml) -> MutationTest.mutate(xml, random));
            byte[] content = zip(parts);
            content[random.nextInt(content.length)] ^= (byte) (trial % 2 * (1 << random.nextInt(8)));
            accepted +=
                    ReaderFuzzer.check(content, trial % 4 < 2 ? Map.of("travelTime", "distance") : Map.of()) ? 1 : 0;
        }
        assertThat(accepted).isPositive();
    }
}
