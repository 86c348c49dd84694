package io.pplsd.web.access;

import java.net.InetAddress;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;

/** Keeps a service without keys from listening where other machines can reach it. */
final class ListenAddressCheck {

    private ListenAddressCheck() {}

    static void check(AccessSettings settings, Environment environment) {
        if (settings.keysRequired() || settings.allowRemoteAccessWithoutKeys()) {
            return;
        }
        requireLoopback("server.address", environment);
        String managementPort = environment.getProperty("management.server.port", "-1");
        if (!managementPort.equals("-1") && !managementPort.equals(environment.getProperty("server.port"))) {
            requireLoopback("management.server.address", environment);
        }
    }

    private static void requireLoopback(String property, Environment environment) {
        // No address means every address.
        boolean loopback = Binder.get(environment)
                .bind(property, InetAddress.class)
                .map(InetAddress::isLoopbackAddress)
                .orElse(false);
        if (!loopback) {
            throw new InvalidConfigurationPropertyValueException(
                    property,
                    environment.getProperty(property),
                    "Other machines could reach the service there, and it has no keys. Set pplsd.api-keys, or,"
                            + " on a network that you trust, pplsd.allow-remote-access-without-keys=true.");
        }
    }
}
