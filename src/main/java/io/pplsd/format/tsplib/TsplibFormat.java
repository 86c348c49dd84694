package io.pplsd.format.tsplib;

import io.pplsd.format.read.FileContent;
import io.pplsd.format.read.InstanceFormat;
import io.pplsd.format.read.OpenFile;
import io.pplsd.format.read.ReadContext;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** TSPLIB's text format. */
public final class TsplibFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile(
            "(?im)^\\h*+(NODE_COORD_SECTION|EDGE_WEIGHT_(TYPE|FORMAT|SECTION)|TOUR_SECTION|(?-i:DIMENSION\\h*+:\\h*+\\d++\\h*+$))");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).find();
    }

    @Override
    public List<FileContent> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new TsplibReader(file.text(), context).read());
    }
}
