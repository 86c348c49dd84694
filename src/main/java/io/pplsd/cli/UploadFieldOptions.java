package io.pplsd.cli;

import io.pplsd.format.UploadFields;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.UploadField;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Offers each upload field as an option in kebab case. */
final class UploadFieldOptions {

    private UploadFieldOptions() {}

    static void addTo(CommandSpec command) {
        CommandLine.Model.ArgGroupSpec.Builder group = CommandLine.Model.ArgGroupSpec.builder()
                .heading("%nReading the files:%n")
                .validate(false);
        for (UploadField<?> field : UploadFields.ALL) {
            String choices = field.choices().isEmpty() ? "" : " One of: " + String.join(", ", field.choices()) + ".";
            group.addArg(OptionSpec.builder(optionFor(field.name()))
                    .type(field.repeated() ? String[].class : String.class)
                    .paramLabel("VALUE")
                    .description(field.description().replace("`", "").replace("%", "%%") + choices)
                    .build());
        }
        command.addArgGroup(group.build());
    }

    /** The upload fields given on the command line, keyed by their names in the API. */
    static Map<String, String> given(CommandSpec command) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (UploadField<?> field : UploadFields.ALL) {
            Object value = command.findOption(optionFor(field.name())).getValue();
            if (value != null) {
                fields.put(field.name(), value instanceof String[] values ? String.join("\n", values) : (String) value);
            }
        }
        return fields;
    }

    /** The option for a field: {@code maxFrontSize} becomes {@code --max-front-size}. */
    static String optionFor(String field) {
        return "--" + field.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    /** A reader's message for the terminal, with options in place of upload fields. */
    static String word(Message message) {
        return Terminal.printable(message.fill(field -> "the option " + optionFor(field)));
    }
}
