package io.pplsd.web.error;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.pplsd.web.ApiException;
import io.pplsd.web.ErrorDetail;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/** The body of every error. */
@Schema(name = ProblemReply.SCHEMA, description = "An error, as RFC 9457 describes it.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemReply(
        @Schema(
                description = "Always `about:blank`: the status tells the kinds of problem apart.",
                example = "about:blank")
        String type,

        @Schema(description = "The name of the HTTP status.")
        String title,

        @Schema(description = "The HTTP status.") int status,

        @Schema(description = "The place, the value, the rule and a likely fix.")
        String detail,

        @Schema(description = "The path of the request.") @Nullable
        String instance,

        @Schema(description = "The places that `detail` names, for programs.")
        List<ErrorDetail> errors) {

    public static final String SCHEMA = "Problem";

    private static final String RETRY_AFTER_SECONDS = "5";

    static ProblemReply of(ApiException refusal, HttpServletRequest request) {
        HttpStatus status = refusal.status();
        return new ProblemReply(
                "about:blank",
                status.getReasonPhrase(),
                status.value(),
                String.valueOf(refusal.getMessage()),
                request.getRequestURI(),
                refusal.errors());
    }

    /** Sends an error as problem JSON, regardless of the Accept header and of the route's own content type. */
    public static void send(ApiException refusal, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        byte[] body = JsonMapper.shared().writeValueAsBytes(of(refusal, request));
        response.resetBuffer();
        response.setStatus(refusal.status().value());
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.setContentLength(body.length);
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, null);
        if (refusal.status() == HttpStatus.TOO_MANY_REQUESTS || refusal.status() == HttpStatus.SERVICE_UNAVAILABLE) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS);
        }
        response.getOutputStream().write(body);
    }
}
