package io.pplsd.format.mocobench;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The text format of mocobench's mUBQP instances. */
public final class MocobenchFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile("(?im)^\\h*+p\\h++(MUBQP|matrices)\\b");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new MocobenchReader(file.text(), context).read());
    }
}
