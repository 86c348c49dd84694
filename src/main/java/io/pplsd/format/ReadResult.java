package io.pplsd.format;

import io.pplsd.format.read.Warning;
import io.pplsd.model.Instance;
import java.util.List;

/** What a set of files gave. */
public record ReadResult(Instance instance, List<Warning> warnings) {}
