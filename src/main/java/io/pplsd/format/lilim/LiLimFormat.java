package io.pplsd.format.lilim;

import io.pplsd.format.read.ReadContext;
import io.pplsd.format.read.decode.OpenFile;
import io.pplsd.format.read.understand.InstanceFormat;
import io.pplsd.format.read.understand.Source;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The text format of Li and Lim's instances. It has no headers, and is known by the lengths of its first lines. */
public final class LiLimFormat implements InstanceFormat {
    private static final String NUMBER = "\\h++-?\\d++(?:\\.\\d*+)?";
    private static final Pattern SIGNATURE = Pattern.compile(
            "\\A\\s*+\\d++(?:%1$s){2}\\h*+\\R\\s*+0(?:%1$s){8}\\h*+\\R\\s*+1(?:%1$s){8}\\h*+\\R".formatted(NUMBER));

    @Override
    public boolean recognises(OpenFile file, ReadContext context) throws IOException {
        return SIGNATURE.matcher(file.head()).find();
    }

    @Override
    public List<Source> read(OpenFile file, ReadContext context) throws IOException {
        return List.of(new LiLimReader(file.text(), context).read());
    }
}
