package io.pplsd.format;

import io.pplsd.format.csv.CsvFormat;
import io.pplsd.format.geojson.GeoJson;
import io.pplsd.format.gpx.GpxFormat;
import io.pplsd.format.json.JsonFormat;
import io.pplsd.format.lilim.LiLimFormat;
import io.pplsd.format.mocobench.MocobenchFormat;
import io.pplsd.format.qubo.QuboFormat;
import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.refused.RefusedFormat;
import io.pplsd.format.routing.GoogleRoutesReply;
import io.pplsd.format.routing.MatrixReply;
import io.pplsd.format.solomon.SolomonFormat;
import io.pplsd.format.tsplib.TsplibFormat;
import io.pplsd.format.xlsx.XlsxFormat;
import io.pplsd.format.zitzler.ZitzlerFormat;
import java.io.IOException;
import java.util.List;

/** The registry of file formats, and the only class that refers to one from outside its package. */
public final class Formats {

    /** JSON in the API's own form or in any of these dialects. It is the only format of a request's body. */
    static final InstanceFormat JSON = new JsonFormat(List.of(MatrixReply::new, GoogleRoutesReply::new, GeoJson::new));

    /** The formats in the order in which they are tried. The one that is not text is first, and CSV is last because it accepts any text. */
    private static final List<InstanceFormat> ALL = List.of(
            new XlsxFormat(),
            new GpxFormat(),
            JSON,
            new MocobenchFormat(),
            new TsplibFormat(),
            new SolomonFormat(),
            new ZitzlerFormat(),
            RefusedFormat.VRPLIB_SOLUTION,
            new LiLimFormat(),
            new QuboFormat(),
            new CsvFormat());

    private Formats() {}

    static List<InstanceFormat> all() {
        return ALL;
    }

    static InstanceFormat of(OpenFile file, ReadContext context) throws IOException {
        for (InstanceFormat format : ALL) {
            if (format.recognises(file, context)) {
                return format;
            }
        }
        throw new IllegalStateException("The last format takes every file");
    }
}
