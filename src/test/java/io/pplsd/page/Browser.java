package io.pplsd.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.pplsd.support.Api;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium. Selenium is given the paths of the browser and its driver, so it never tries to download them. */
record Browser(ChromeDriver driver) implements AutoCloseable {

    /** Skips the test where there is no browser, unless {@code PPLSD_REQUIRE_BROWSER} is true. */
    static Browser start(Path downloads) {
        Optional<File> chromium = locate("PPLSD_CHROMIUM", "chromium", "chromium-browser", "google-chrome");
        Optional<File> chromedriver = locate("PPLSD_CHROMEDRIVER", "chromedriver");
        String missing = "chromium and chromedriver are needed, on PATH or at PPLSD_CHROMIUM and PPLSD_CHROMEDRIVER";
        boolean found = chromium.isPresent() && chromedriver.isPresent();
        assumeTrue(found || Boolean.parseBoolean(System.getenv("PPLSD_REQUIRE_BROWSER")), missing);
        assertThat(found).as(missing).isTrue();

        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1366,1000")
                .setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium's sandbox refuses to start as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options));
    }

    private static Optional<File> locate(String setting, String... names) {
        Stream<Path> onPath = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(folder -> Path.of(folder, name)));
        return Stream.concat(Stream.ofNullable(System.getenv(setting)).map(Path::of), onPath)
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    /** Loads an address afresh, even if only its fragment differs from the present one. */
    void open(String address) {
        driver.get("about:blank");
        driver.get(address);
    }

    /** Waits until an element is visible. */
    WebElement find(String selector) {
        eventually(() -> assertThat(driver.findElement(By.cssSelector(selector)).isDisplayed())
                .as(selector)
                .isTrue());
        return driver.findElement(By.cssSelector(selector));
    }

    /** The text of all matching elements, read in one step because the page replaces elements as it updates. */
    List<String> texts(String selector) {
        Object texts = driver.executeScript(
                "return [...document.querySelectorAll(arguments[0])].map(node => node.textContent)", selector);
        return ((List<?>) texts).stream().map(String::valueOf).toList();
    }

    void awaitText(String selector, String text) {
        eventually(() -> assertThat(texts(selector)).as(selector).anyMatch(found -> found.contains(text)));
    }

    /** Drops files on the page, as from a file manager. */
    void drop(Api.File... files) {
        find("#start");
        for (Api.File file : files) {
            driver.executeScript("""
                const dataTransfer = new DataTransfer();
                dataTransfer.items.add(new File([Uint8Array.from(atob(arguments[1]), (c) => c.charCodeAt(0))], arguments[0]));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));""", file.name(), Base64.getEncoder().encodeToString(file.content()));
            awaitText("#file-list li", file.name());
        }
    }

    /** Evaluates an expression in which {@code node} is a chart's element and {@code chart} its ECharts instance. */
    Object onChart(String selector, String expression) {
        find(selector + " canvas");
        return driver.executeScript("""
            return import("/webjars/echarts/dist/echarts.esm.min.js").then((echarts) => {
                const node = document.querySelector("%s");
                const chart = echarts.getInstanceByDom(node);
                return %s;
            });""".formatted(selector, expression));
    }

    /** Runs some checks in a window of another size, or with a dark theme. */
    void emulating(int width, int height, String colourScheme, Runnable checks) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colourScheme))));
        try {
            checks.run();
        } finally {
            driver.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
            driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
        }
    }

    /** The serious and critical findings of axe-core on the page as it is. */
    List<?> accessibilityFindings() {
        try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
            driver.executeScript("if (!window.axe) {" + new String(axe.readAllBytes(), UTF_8) + "\n}");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return (List<?>) driver.executeScript("""
            return axe.run({ preload: false }).then(({ violations }) => violations
                .filter(({ impact }) => impact === "serious" || impact === "critical")
                .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`));""");
    }

    /** The warnings and errors that the console has had since the last call. */
    List<String> consoleErrors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().intValue() >= Level.WARNING.intValue())
                .map(LogEntry::getMessage)
                .toList();
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .atMost(Duration.ofSeconds(60))
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion);
    }

    @Override
    public void close() {
        driver.quit();
    }
}
