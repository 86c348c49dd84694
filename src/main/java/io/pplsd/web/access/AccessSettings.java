package io.pplsd.web.access;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may use the service.
 *
 * @param apiKeys the accepted API keys; with none, the API is open to whoever can reach it
 * @param allowRemoteAccessWithoutKeys whether the service may listen beyond loopback while it has no keys
 * @param allowedHosts host names, besides loopback's, under which a service without keys answers
 */
@ConfigurationProperties("pplsd")
record AccessSettings(
        @DefaultValue List<String> apiKeys,
        boolean allowRemoteAccessWithoutKeys,
        @DefaultValue List<String> allowedHosts) {

    AccessSettings {
        // A stray comma must not make the empty string a key.
        apiKeys = apiKeys.stream()
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList();
    }

    boolean keysRequired() {
        return !apiKeys.isEmpty();
    }

    /** Leaves the keys out, so that they cannot reach a log. */
    @Override
    public String toString() {
        return "AccessSettings[" + apiKeys.size() + " keys]";
    }
}
