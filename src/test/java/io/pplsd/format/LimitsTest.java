package io.pplsd.format;

import static io.pplsd.format.Uploads.file;
import static io.pplsd.format.Uploads.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {

    private static final ReadLimits LIMITS = new ReadLimits(500, 8, 4 << 20, 16);
    private static final InputFile MATRIX = file("m.csv", ("1,".repeat(299) + "1\n").repeat(300));

    /** An infinite file, which a reader must reject while streaming it. */
    private static InputFile endless(String start, String repeated) {
        return new InputFile("endless", () -> new InputStream() {
            private int position;

            @Override
            public int read() {
                int at = position++;
                return at < start.length()
                        ? start.charAt(at)
                        : repeated.charAt((at - start.length()) % repeated.length());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                for (int i = 0; i < length; i++) {
                    buffer[offset + i] = (byte) read();
                }
                return length;
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        ``                                    | 1,          | past the limit of 500
        ``                                    | 1,2~        | past the limit of 500
        ``                                    | 7           | longer than 2000 characters
        0,"                                   | 1,2~        | unclosed quote
        ``                                    | ~           | unpacks to more than
        ``                                    | ,           | endless
        {"objectives": [{"matrix": [[         | 1,          | past the limit of 500
        {"objectives": [{"matrix": [          | [],         | past the limit of 500
        {"objectives": [{"coordinates": [     | [1,2],      | past the limit of 500
        {"objectives": [{"entries": [         | [1,2,3],    | MB of memory
        {"objectives": [                      | {"entries":[]}, | 9 objectives
        {"labels": [                          | "a",        | past the limit of 500
        {"name": "                            | a           | past a limit
        {"code": "Ok", "more":                | [           | levels of nesting
        EDGE_WEIGHT_TYPE: GEO~                | 1           | too long
        EDGE_WEIGHT_TYPE: GEO~COMMENT:        | a           | unpacks to more than
        """)
    void anEndlessFileIsRefused(String start, String repeated, String message) {
        InputFile file = endless(start.replace('~', '\n'), repeated.replace('~', '\n'));

        assertThatThrownBy(() -> read(Map.of(), LIMITS, new HeapBudget(2 << 20), file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aSpreadsheetTooLargeForTheHeapIsRefusedFromItsFirstRows() {
        InputFile start = file("wide.csv", ("1,".repeat(499) + "1\n").repeat(45));

        assertThatThrownBy(() -> read(Map.of(), LIMITS, new HeapBudget(2_500_000), start))
                .hasMessageContaining("MB of memory");
    }

    @Test
    void theUnpackedSizeCountsAllFilesTogether() {
        InputFile padded = file("padded.gz", Uploads.gzip(("0" + "\n".repeat(3 << 20)).getBytes(UTF_8)));

        assertThat(read(Map.of(), LIMITS, new HeapBudget(Uploads.HEAP), padded)
                        .instance()
                        .size())
                .isOne();
        assertThatThrownBy(() -> read(Map.of(), LIMITS, new HeapBudget(Uploads.HEAP), padded, padded))
                .hasMessageContaining("max-unpacked-size");
    }

    @Test
    void uploadsShareTheHeapAndGiveItBack() {
        HeapBudget budget = new HeapBudget(2 << 20);
        try (HeapBudget.Lease other = budget.lease()) {
            other.reserve(1_500_000, Location.ofFile("other"));
            assertThatThrownBy(() -> read(Map.of(), LIMITS, budget, MATRIX))
                    .isInstanceOf(HeapBudget.BusyException.class);
        }
        assertThatThrownBy(() -> read(Map.of(), LIMITS, budget, MATRIX, MATRIX)).hasMessageContaining("-Xmx");
        assertThat(read(Map.of(), LIMITS, budget, MATRIX).instance().bytes()).isBetween(4L * 300 * 300, 5L * 300 * 300);
    }

    @Test
    void aFileThatIsNotTextIsRefusedWithTheReason() {
        byte[] packed = Uploads.gzip("0,1\n1,0".getBytes(UTF_8));

        assertThatThrownBy(() -> read(file("a.xlsx", "PK\3\4..."))).hasMessageContaining("a.xlsx: this is a workbook");
        assertThatThrownBy(() -> read(file("a.gz", Arrays.copyOf(packed, packed.length - 3))))
                .hasMessageContaining("a.gz: the gzip data is damaged");
        assertThatThrownBy(() -> read(file("a.bin", "ab\0\0\0cd")))
                .hasMessageContaining("a.bin, line 1, column 3: there is a NUL");
        assertThatThrownBy(() -> read(file("a.tsp", " \n"))).hasMessage("a.tsp: the file is empty.");
    }
}
