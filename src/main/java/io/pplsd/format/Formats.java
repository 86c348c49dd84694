package io.pplsd.format;

import io.pplsd.format.csv.CsvFormat;
import io.pplsd.format.json.JsonFormat;
import io.pplsd.format.mocobench.MocobenchFormat;
import io.pplsd.format.osrm.OsrmFormat;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.tsplib.TsplibFormat;
import java.io.IOException;
import java.util.List;

/** The registry of file formats, and the only class that refers to one from outside its package. */
public final class Formats {

    private static final InstanceFormat OSRM = new OsrmFormat();
    private static final InstanceFormat JSON = new JsonFormat();

    /** The formats in the order in which they are tried. CSV is last because it accepts any file. */
    private static final List<InstanceFormat> ALL =
            List.of(OSRM, JSON, new MocobenchFormat(), new TsplibFormat(), new CsvFormat());

    private Formats() {}

    static List<InstanceFormat> all() {
        return ALL;
    }

    static InstanceFormat of(OpenFile file) throws IOException {
        for (InstanceFormat format : ALL) {
            if (format.recognises(file)) {
                return format;
            }
        }
        throw new IllegalStateException("The last format takes every file");
    }

    /** The format of a request's body, which must be JSON. */
    static InstanceFormat ofJson(OpenFile body) throws IOException {
        return OSRM.recognises(body) ? OSRM : JSON;
    }
}
