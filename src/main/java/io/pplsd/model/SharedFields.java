package io.pplsd.model;

import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.util.List;

/** The upload fields that more than one problem interprets. */
public final class SharedFields {

    public static final UploadField<List<String>> OBJECTIVE_NAMES = UploadField.list(
            "objectiveNames",
            "A comma list with a name for each objective, or for each cost of a fleet.",
            Names::check);

    public static final UploadField<Boolean> CLOSED =
            UploadField.flag("closed", "False for routes that do not return.").withDefault(true);

    private SharedFields() {}
}
