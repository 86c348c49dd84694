package io.pplsd.format;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.model.input.Fault;
import io.pplsd.model.input.Names;
import io.pplsd.model.input.UploadField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Reads the examples in docs/formats.md and docs/fleets.md. Each is followed by a solution and what it scores. */
class FormatsPageTest {

    private static final Pattern EXAMPLE =
            Pattern.compile("```(?:text|csv|json)\n([^`]*)```\n\nThe solution `\\[(.*?)]` scores `\\[(.*?)]`");

    private static String page() throws IOException {
        return (Files.readString(Path.of("docs/formats.md")) + Files.readString(Path.of("docs/fleets.md")))
                .replace("\r\n", "\n");
    }

    static List<String> examples() throws IOException {
        return EXAMPLE.matcher(page())
                .results()
                .map(example -> example.group(1))
                .toList();
    }

    @Test
    void everyExampleScoresWhatThePageSays() throws IOException {
        List<MatchResult> examples = EXAMPLE.matcher(page()).results().toList();

        assertThat(examples).hasSize((int)
                Pattern.compile("```(text|csv|json)").matcher(page()).results().count());
        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            int[] solution = Arrays.stream(example.group(2).split(", ", -1))
                    .mapToInt(Integer::parseInt)
                    .toArray();
            assertThat(Uploads.values(Uploads.read(example.group(1)).instance(), solution))
                    .isEqualTo(example.group(3));
        });
    }

    @Test
    void everyErrorCodeIsDescribed() throws IOException {
        assertThat(page())
                .contains(Arrays.stream(Fault.values())
                        .map(fault -> "`" + Names.of(fault) + "`")
                        .toList());
    }

    @Test
    void everyUploadFieldIsDescribed() throws IOException {
        assertThat(page())
                .contains(UploadFields.ALL.stream()
                        .map(UploadField::name)
                        .map(field -> "`" + field + "`")
                        .toList());
    }
}
