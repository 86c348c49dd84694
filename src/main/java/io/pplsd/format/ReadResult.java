package io.pplsd.format;

import io.pplsd.format.read.Warning;
import io.pplsd.model.Instance;
import java.util.List;

/** An instance read from files, and the warnings raised while reading it. */
public record ReadResult(Instance instance, List<Warning> warnings) {}
