package io.pplsd.format.zitzler;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The text format of Zitzler and Thiele's knapsack instances. */
public final class ZitzlerFormat implements InstanceFormat {

    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\s*+knapsack\\h++problem\\h++specification");

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).lookingAt();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new ZitzlerReader(file.text(), context).read());
    }
}
