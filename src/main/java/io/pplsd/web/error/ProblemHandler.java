package io.pplsd.web.error;

import io.pplsd.engine.spec.InvalidFieldException;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.model.input.InputException;
import io.pplsd.web.ApiException;
import io.pplsd.web.ErrorDetail;
import io.pplsd.web.Ids;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.sql.SQLException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Optional;
import org.apache.catalina.connector.ClientAbortException;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.request.async.AsyncRequestNotUsableException;
import org.springframework.web.context.request.async.AsyncRequestTimeoutException;

/** Turns any exception from a route into an error reply. Details of internal errors go only to the log. */
@ControllerAdvice
class ProblemHandler {

    private static final Logger log = LoggerFactory.getLogger(ProblemHandler.class);

    @ExceptionHandler
    void answer(Exception failure, HttpServletRequest request, HttpServletResponse response) throws Exception {
        CauseChain causes = new CauseChain(failure);
        if (response.isCommitted()) {
            if (causes.containsAny(
                    ClientAbortException.class,
                    AsyncRequestNotUsableException.class,
                    AsyncRequestTimeoutException.class)) {
                return;
            }
            // Rethrowing makes the container abort the connection, so that a partial download does not look complete.
            throw failure;
        }
        if (causes.containsAny(AsyncRequestNotUsableException.class)) {
            return;
        }
        if (failure instanceof ErrorResponse described) {
            described.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        ApiException refusal = causes.first(ApiException.class)
                .or(() -> causes.first(InputException.class).map(ProblemHandler::invalidInput))
                .or(() -> causes.first(InvalidFieldException.class).map(ApiException::badRequest))
                .or(() -> causes.first(HeapBudget.BusyException.class)
                        .map(busy ->
                                new ApiException(HttpStatus.SERVICE_UNAVAILABLE, String.valueOf(busy.getMessage()))))
                .or(() -> databaseOutage(causes))
                .or(() -> RequestErrors.explain(failure, request))
                .orElseGet(() -> internalError(failure, request));
        ProblemReply.send(refusal, request, response);
    }

    private static ApiException invalidInput(InputException failure) {
        HttpStatus status = failure.isMalformedRequest() ? HttpStatus.BAD_REQUEST : HttpStatus.UNPROCESSABLE_CONTENT;
        return new ApiException(status, String.valueOf(failure.getMessage()), List.of(ErrorDetail.of(failure)));
    }

    private static Optional<ApiException> databaseOutage(CauseChain causes) {
        boolean unavailable = causes.all(SQLException.class).anyMatch(ProblemHandler::lostConnection)
                || causes.containsAny(
                        CannotCreateTransactionException.class,
                        DataAccessResourceFailureException.class,
                        TransientDataAccessException.class,
                        MVStoreException.class,
                        SQLTransientException.class,
                        SQLNonTransientConnectionException.class);
        if (!unavailable) {
            return Optional.empty();
        }
        log.warn("The database did not answer a request: {}", causes.failure().toString());
        return Optional.of(new ApiException(
                HttpStatus.SERVICE_UNAVAILABLE, "The database is not answering. Try again in a few seconds."));
    }

    /**
     * SQL state 08 is a broken connection, and 57P is PostgreSQL shutting down or starting. A rollback on a connection
     * that the pool has already evicted hides the first failure, and has no state at all.
     */
    private static boolean lostConnection(SQLException failure) {
        if (failure.getErrorCode() == ErrorCode.DATABASE_IS_CLOSED) {
            return true;
        }
        String state = failure.getSQLState();
        return state == null
                ? "Connection is closed".equals(failure.getMessage())
                : state.startsWith("08") || state.startsWith("57P");
    }

    private static ApiException internalError(Exception failure, HttpServletRequest request) {
        String reference = Ids.next();
        log.error("Fault {} in {} {}", reference, request.getMethod(), request.getRequestURI(), failure);
        return new ApiException(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The service failed on this request. Its log has the cause under " + reference + ".");
    }
}
