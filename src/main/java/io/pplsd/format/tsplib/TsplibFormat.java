package io.pplsd.format.tsplib;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import io.pplsd.model.input.UploadField;
import io.pplsd.model.table.Metric;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** TSPLIB's text format. */
public final class TsplibFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile(
            "(?im)^\\h*+(NODE_COORD_SECTION|EDGE_WEIGHT_(TYPE|FORMAT|SECTION)|TOUR_SECTION|(?-i:DIMENSION\\h*+:\\h*+\\d++\\h*+$))");

    static final UploadField<Metric> METRIC = UploadField.choice(
            "metric",
            "Overrules a TSPLIB or VRPLIB file's, such as `euclidean` for distances that are not rounded.",
            Metric.values());

    @Override
    public List<UploadField<?>> uploadFields() {
        return List.of(METRIC);
    }

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new TsplibReader(file.text(), context).read());
    }
}
