package io.pplsd.format.solomon;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The text format of Solomon's instances, and of Gehring and Homberger's. */
public final class SolomonFormat implements InstanceFormat {

    private static final Pattern SIGNATURE =
            Pattern.compile("(?im)^\\h*+VEHICLE\\s++NUMBER\\s++(\\d++\\s++)?CAPACITY\\b");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new SolomonReader(file.text(), context).read());
    }
}
