package io.pplsd.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.pplsd.support.Api;
import io.pplsd.support.Reply;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;

/**
 * The web package alone, around {@link ProbeRoutes}. With no database it starts quickly, so each test can start one
 * with its own settings.
 */
record WebLayer(ConfigurableApplicationContext context) implements AutoCloseable {

    @EnableAutoConfiguration(exclude = DataSourceAutoConfiguration.class)
    @ComponentScan
    @ConfigurationPropertiesScan
    static class Parts {}

    static WebLayer start(String... settings) {
        String[] arguments = Stream.concat(
                        Stream.of("server.port=0", "management.endpoint.health.validate-group-membership=false"),
                        Stream.of(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        return new WebLayer(new SpringApplicationBuilder(Parts.class)
                .profiles(ProbeRoutes.PROFILE)
                .run(arguments));
    }

    int port() {
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    Api api() {
        return new Api("http://127.0.0.1:" + port());
    }

    /** A GET that the JDK's client would not send: with a malformed address, or another {@code Host}. */
    Reply rawGet(String target, String host) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port())) {
            socket.getOutputStream()
                    .write(("GET " + target + " HTTP/1.0\r\nHost: " + host + "\r\n\r\n").getBytes(ISO_8859_1));
            String[] parts = new String(socket.getInputStream().readAllBytes(), ISO_8859_1).split("\r\n\r\n", 2);
            Map<String, List<String>> headers = parts[0].lines()
                    .skip(1)
                    .map(line -> line.split(": ", 2))
                    .collect(Collectors.groupingBy(
                            pair -> pair[0], Collectors.mapping(pair -> pair[1], Collectors.toList())));
            return new Reply(
                    Integer.parseInt(parts[0].substring(9, 12)),
                    HttpHeaders.of(headers, (name, value) -> true),
                    parts[1]);
        }
    }

    @Override
    public void close() {
        context.close();
    }
}
