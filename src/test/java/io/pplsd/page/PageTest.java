package io.pplsd.page;

import static io.pplsd.page.Browser.eventually;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** One browser for each test class, and the checks that every view must pass. */
@ServiceTest
abstract class PageTest {

    static final String MARKUP = "<img class=injected src=x onerror=alert(1)>";

    @TempDir
    static Path downloads;

    static Browser browser;

    @Autowired
    Api api;

    JobClient jobs;

    @BeforeEach
    void startTheBrowserOnce() {
        jobs = new JobClient(api);
        if (browser == null) {
            browser = Browser.start(downloads);
        }
    }

    @AfterEach
    void theConsoleHasNoErrors() {
        if (browser != null) {
            browser.driver().get("about:blank");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    void openJob(String id) {
        browser.open(api.baseUrl() + "/#/jobs/" + id);
    }

    static String shownJob() {
        return browser.driver().getCurrentUrl().replaceFirst(".*#/jobs/([\\w-]+).*", "$1");
    }

    /** Waits until the page shows a point of the API, and checks its values. */
    static void awaitSolution(String how, JsonNode point) {
        browser.awaitText("#solution p", how + ": point " + point.path("index") + ",");
        assertThat(browser.driver().findElements(By.cssSelector("#choose .value")))
                .map(value -> Double.valueOf(value.getDomAttribute("title")))
                .isEqualTo(point.path("objectives")
                        .valueStream()
                        .map(JsonNode::asDouble)
                        .toList());
    }

    /** Clicks a button, and checks that the file it saves is what a route of the API gives. */
    void assertDownloads(String button, String file, String route) {
        browser.find(button).click();
        eventually(() -> assertThat(downloads.resolve(file))
                .exists()
                .content(UTF_8)
                .isEqualTo(api.get(route).body()));
    }

    static long scrolled(String side) {
        return (Long) browser.driver().executeScript("return document.documentElement.scroll" + side);
    }

    /** The view is accessible in the light theme, and in the dark one on a phone, which it fits. */
    static void assertUsableEverywhere() {
        eventually(() -> assertThat(browser.accessibilityFindings()).isEmpty());
        browser.emulating(
                360,
                740,
                "dark",
                () -> eventually(() -> {
                    assertThat(scrolled("Width")).isLessThanOrEqualTo(360);
                    assertThat(browser.accessibilityFindings()).isEmpty();
                }));
    }
}
