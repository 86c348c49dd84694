package io.pplsd.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import io.pplsd.format.UploadFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class MessageTest {

    /** The methods that take a template and then its values. */
    private static final Pattern TAKES_TEMPLATE =
            Pattern.compile("(?s).*\\.(invalid|malformed|warn|withAdvice|warnOfSkipped|explainUnused)|Message\\.of");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([=@]?)(\\w+)}");

    @Test
    void aUsersTextIsAValueAndIsNeverTakenForAPlaceholder() {
        Message message = Message.of(
                        "{text} is not in {list}. Set {@depot} to {=text}.", "{@speed} $1", List.of("a", "b"), "0")
                .at(Location.ofFile("f").atLine(3));

        assertThat(message.english())
                .isEqualTo("f, line 3: \"{@speed} $1\" is not in \"a\", \"b\". Set the upload field \"depot\" to 0.");
        assertThat(message.fill(field -> "--" + field))
                .endsWith("Set --depot to 0.")
                .contains("{@speed}");
        assertThat(message.values()).containsEntry("text", "{@speed} $1").containsEntry("place", "f, line 3");
    }

    /** Most messages are for faults that no other test causes, so their templates are checked in the source. */
    @Test
    void everyTemplateHasAValueForEachPlaceholderAndNamesOnlyRealFields() throws IOException {
        List<String> fields = UploadFields.ALL.stream().map(UploadField::name).toList();
        List<MethodInvocationTree> calls = calls();

        assertThat(calls).hasSizeGreaterThan(200).allSatisfy(call -> {
            List<? extends ExpressionTree> arguments = call.getArguments();
            for (int at = 0; at < arguments.size(); at++) {
                List<MatchResult> slots = arguments.get(at) instanceof LiteralTree text
                        ? PLACEHOLDER
                                .matcher(String.valueOf(text.getValue()))
                                .results()
                                .toList()
                        : List.of();
                if (!slots.isEmpty()) {
                    assertThat(slots)
                            .filteredOn(slot -> !slot.group(1).equals("@"))
                            .as("%s", call)
                            .hasSize(arguments.size() - at - 1);
                    assertThat(fields)
                            .as("%s", call)
                            .containsAll(slots.stream()
                                    .filter(slot -> slot.group(1).equals("@"))
                                    .map(slot -> slot.group(2))
                                    .toList());
                }
            }
        });
    }

    private static List<MethodInvocationTree> calls() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<MethodInvocationTree> calls = new ArrayList<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
                Stream<Path> paths = Files.walk(Path.of("src/main/java"))) {
            JavacTask task = (JavacTask) compiler.getTask(
                    null,
                    files,
                    null,
                    null,
                    null,
                    files.getJavaFileObjectsFromPaths(
                            paths.filter(path -> path.toString().matches(".*(format|model).*\\.java"))
                                    .toList()));
            new TreeScanner<Void, Void>() {
                @Override
                public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
                    if (TAKES_TEMPLATE
                            .matcher(call.getMethodSelect().toString())
                            .matches()) {
                        calls.add(call);
                    }
                    return super.visitMethodInvocation(call, null);
                }
            }.scan(task.parse(), null);
        }
        return calls;
    }
}
