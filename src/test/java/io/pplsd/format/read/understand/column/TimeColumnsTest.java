package io.pplsd.format.read.understand.column;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.model.ProblemType;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeColumnsTest {

    /** A depot and one stop on the globe, with these further headers and cells. */
    private static ReadResult read(String headers, String depot, String stop, String fields) {
        return Uploads.read(
                "Stop;Lat;Lon;%s\nDepot;51;4;%s\nA;51.1;4.1;%s".formatted(headers, depot, stop),
                Uploads.fields("vehicles=1 speed=30 " + Objects.toString(fields, "")));
    }

    /** In each, the depot is open from 7:00 to 17:00, and the stop from 8:30 to 12:00. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Earliest;Latest                 | 7:0:0;17:0:0                       | 8:30:0;12:0:0                                  |                   |
        ventana_inicio;ventana_fin      | 7h;17h                             | 8h30;12h00                                     |                   |
        Lieferzeitfenster               | 7 bis 17 Uhr                       | 8.30 - 12 Uhr                                  |                   |
        Window (from);Window (to)       | 7am;5pm                            | 8:30 AM;12:00 PM                               |                   |
        heure de début;heure de fin     | 7:00;17:00                         | 8:30;12:00                                     |                   |
        delivery_start;delivery_end     | 2026-03-02T07:00:00-05:00;2026-03-02T22:00Z | 2026-03-02 08:30:00-05:00;2026-03-02T18:00:00+01:00 |   |
        Slot                            | 02.03.2026 07:00-17:00             | 02.03.2026 08:30 – 12:00                       |                   |
        Opens (h);Closes (h)            | 7;17                               | 8,5;12                                         |                   |
        Arrival;Departure               | 7:00;17:00                         | 8:30;12:00                                     |                   | header-guessed
        Window                          | 7-5                                | 8.30-12                                        |                   | doubtful-times
        Earliest;Latest                 | 7;17                               | 8.5;12                                         |                   | doubtful-times
        Earliest;Latest                 | 700;1700                           | 830;1200                                       |                   | doubtful-times
        Earliest;Latest                 | 420;1020                           | 510;720                                        |                   | doubtful-times
        Earliest;Latest                 | 7:00;17:00                         | 0830;1200                                      |                   | doubtful-times
        start_time;end_time             | 25200;61200                        | 30600;43200                                    |                   | doubtful-times
        Earliest;Latest                 | 1772434800;1772470800              | 1772440200000;1772452800000                    |                   | doubtful-times
        Earliest;Latest                 | 0.291666667;0.708333333            | 0.354166667;0.5                                |                   | doubtful-times
        Earliest;Latest                 | 46083.291667;46083.708333          | 46083.354167;46083.5                           |                   | doubtful-times
        Earliest;Latest                 | 25200;61200                        | 30600;43200                                    | clockUnit=seconds |
        Earliest;Latest                 | ;                                  | 8.30;12                                        | clockUnit=hhmm shift=700-1700 |
        Earliest;Latest                 | 5:00;6:00                          | 8:30;12:00                                     | shift=7:00-17:00  |
        """)
    void aWindowIsReadHoweverItIsWritten(String headers, String depot, String stop, String fields, String warning) {
        ReadResult result = read(headers, depot, stop, fields);

        assertThat(Uploads.field(result, "timeWindows")).isEqualTo("[[420,1020],[510,720]]");
        assertThat(Uploads.warnings(result).stream().distinct())
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        22:00;6:00                        | 23:00;1:00                        | [[1320,1800],[1380,1500]] | doubtful-times
        22:00;30:00                       | 1:00;2:00                         | [[1320,1800],[1500,1560]] | doubtful-times
        3/2/2026 22:00;3/3/2026 6:00      | 3/3/2026 1:00;3/3/2026 2:00       | [[1320,1800],[1500,1560]] |
        2026-03-02 8:00;                  | 2026-03-03 9:00;2026-03-03 10:00  | [[480,null],[1980,2040]]  | several-days
        8:00;                             | after 14:00;any                   | [[480,null],[840,null]]   |
        8:00;                             | 9:00;#N/A                         | [[480,null],[540,null]]   | skipped-cells
        ;                                 | 9:00;10:00                        | [null,[540,600]]          | shift-guessed
        """)
    void aWindowMayPassMidnightOrLackAnEnd(String depot, String stop, String windows, String warning) {
        ReadResult result = read("Earliest;Latest", depot, stop, null);

        assertThat(Uploads.field(result, "timeWindows")).isEqualTo(windows);
        assertThat(Uploads.warnings(result).stream().distinct())
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Entladezeit (Min.)       | 12       | 12         |
        tiempo de servicio (seg) | 40       | 0.66666666 |
        durée de service         | 1h30     | 90         |
        unload_time              | PT1H5M   | 65         |
        Service                  | 1,5 h    | 90         |
        Service                  | 300      | 300        | unit-guessed
        Duration                 | 10       | 10         | header-guessed
        """)
    void aServiceTimeIsReadAsMinutesRoundedDown(String header, String cell, String minutes, String warning) {
        ReadResult result = read(header, "", cell, null);

        assertThat(Uploads.field(result, "serviceTimes")).isEqualTo("[0," + minutes + "]");
        assertThat(Uploads.warnings(result))
                .containsExactlyElementsOf(Stream.ofNullable(warning).toList());
    }

    @Test
    void windowsUnderAnUncertainHeaderNeverHaveAnUploadRefused() {
        String sheet = Uploads.lines(
                "Stop,Lat,Lon,delivery_start,delivery_end~Depot,51,4,8:00,17:00~A,51.1,4,9:00,soon~B,51.2,4,9:00,8:00");

        assertThat(Uploads.read(sheet).instance().type()).isEqualTo(ProblemType.TSP);
        assertThat(Uploads.read(sheet, Uploads.fields("speed=30 closed=false start=A"))
                        .instance()
                        .type())
                .isEqualTo(ProblemType.TSP);
        assertThat(Uploads.read(sheet, Uploads.fields("vehicles=1")).warnings().toString())
                .contains("\"delivery_start\"", "\"speed\"");
        assertThat(Uploads.read(sheet, Uploads.fields("speed=30"))).satisfies(result -> {
            assertThat(Uploads.field(result, "timeWindows")).isEqualTo("[[480,1020],[540,null],[540,null]]");
            assertThat(result.warnings().toString()).contains("2 cells", "\"soon\", \"8:00\"");
        });
    }
}
