package io.pplsd.web.error;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pplsd.web.ApiException;
import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Replaces Tomcat's HTML page for errors that never reach a route, such as an address that cannot be parsed. */
@Component
class TomcatErrorReplies implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addContextCustomizers(
                context -> context.getParent().getPipeline().addValve(new ProblemValve()));
    }

    private static final class ProblemValve extends ErrorReportValve {

        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            HttpStatus status = Objects.requireNonNullElse(
                    HttpStatus.resolve(response.getStatus()), HttpStatus.INTERNAL_SERVER_ERROR);
            String detail = status == HttpStatus.BAD_REQUEST
                    ? "The address or a header is malformed or too long. Percent-encode special characters, and leave out \"//\", \"..\" and \";\"."
                    : status.getReasonPhrase() + ".";
            response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
            response.setCharacterEncoding(UTF_8);
            try {
                Writer writer = response.getReporter();
                if (writer != null) {
                    writer.write(JsonMapper.shared()
                            .writeValueAsString(ProblemReply.of(new ApiException(status, detail), request)));
                    response.finishResponse();
                }
            } catch (IOException gone) {
                getContainer().getLogger().debug("The client left before its error was sent", gone);
            }
        }
    }
}
