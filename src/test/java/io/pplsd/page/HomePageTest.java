package io.pplsd.page;

import static io.pplsd.page.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.format.xlsx.Workbooks;
import io.pplsd.support.Api;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

class HomePageTest extends PageTest {

    private static Api.File sample(String name) throws IOException {
        return new Api.File(name, Files.readAllBytes(Path.of("http/samples", name)));
    }

    /** Chooses by keyboard, since the driver's click on an option fires no input event. */
    private static void choose(String selector, String label) {
        browser.find(selector).sendKeys(label);
    }

    /** Starts a job of this name, and returns its id once it has succeeded. */
    private static String start(String name) {
        browser.find("[name=jobName]").sendKeys(name);
        browser.find("[name=seconds]").sendKeys("0.5", Keys.ENTER);
        browser.awaitText("#status", "succeeded");
        return shownJob();
    }

    private JsonNode instanceOf(String job) {
        return api.get("instances/" + jobs.get(job).path("instanceId").asString())
                .json();
    }

    @Test
    void aJobIsOnTheListedFilesAndOnOptionsThatWereSetAfterThem() throws IOException {
        browser.open(api.baseUrl());
        browser.drop(sample("round-distance.csv"));
        browser.awaitText("#upload-outcome", "12 stops");
        browser.drop(sample("cities-a.tsp"), sample("round-time.csv"));
        browser.find("[aria-label='Remove cities-a.tsp']").click();
        browser.awaitText("#upload-outcome", "minimise round-distance, minimise round-time");
        choose("[name=closed]", "Open");

        JsonNode instance = instanceOf(start("Open"));

        assertThat(instance.at("/route/closed").asBoolean(true)).isFalse();
        assertThat(instance.path("objectives").findValuesAsString("name"))
                .containsExactly("round-distance", "round-time");
        browser.awaitText("#solution p", "an open route through 12 stops");
    }

    @Test
    void aFleetGoesFromAWorkbookToTheDriversSheet() throws IOException {
        String sheet = Files.readString(Path.of("src/main/resources/static/page/templates/fleet.csv"));
        browser.open(api.baseUrl());
        browser.drop(new Api.File("day.xlsx", Workbooks.of(sheet.replace("Demand", "Crates"))));
        browser.awaitText("#upload-outcome", "Speed in km/h");
        browser.awaitText("#sheets td", "Aldermere");
        browser.find("[name=speed]").sendKeys("35");
        browser.awaitText("#upload-outcome .warning", "\"Crates\" was not used");
        choose("[aria-label='Crates: what it is']", "Demand");
        browser.find("[name=vehicles]").sendKeys("2");
        browser.find("[name=capacity]").sendKeys("22");
        eventually(() -> assertThat(browser.texts("#upload-outcome[aria-busy=false] p"))
                .as("a summary, with no warning about rounding or anything else")
                .containsExactly("A fleet for 6 stops: minimise total distance, minimise lateness."));
        assertUsableEverywhere();

        String job = start("Day");

        JsonNode point = jobs.get(job + "/recommendation");
        awaitSolution("Recommended", point);
        assertThat(instanceOf(job).path("fleet").toString()).contains("\"vehicles\":2", "\"capacity\":22");
        assertThat(browser.texts("#stops td.stop"))
                .isEqualTo(point.path("routes").findValuesAsString("label"));
        assertThat(browser.texts("#stops th"))
                .hasSize(2)
                .allMatch(heading -> heading.contains(" km") && heading.contains(" of 22"));
        assertDownloads(
                "#solution-csv", "Day solution.csv", "jobs/" + job + "/front/" + point.path("index") + "/solution.csv");
        assertDownloads(
                "#solution-gpx", "Day solution.gpx", "jobs/" + job + "/front/" + point.path("index") + "/solution.gpx");
    }

    @Test
    void theTemplateWithVehiclesAndDepotsIsReadAsItIs() throws IOException {
        browser.open(api.baseUrl());
        String link = browser.find("#templates a[download$='.xlsx']").getDomProperty("href");
        try (InputStream template = URI.create(link).toURL().openStream()) {
            browser.drop(new Api.File("day.xlsx", template.readAllBytes()));
        }

        browser.awaitText("#upload-outcome", "A fleet for 20 stops: minimise total cost, minimise total co2.");
        assertThat(browser.texts("#sheets .sheet > p")).anyMatch(title -> title.endsWith("read as a list of vehicles"));
        assertThat(browser.find("[aria-label='Max km: what it is'] option").getText())
                .isEqualTo("Most distance");
        assertUsableEverywhere();
    }

    @Test
    void aChoiceOfItemsGoesFromAWorkbookToItsSheet() throws IOException {
        browser.open(api.baseUrl());
        browser.drop(new Api.File(
                "plans.xlsx",
                Workbooks.of(Files.readString(Path.of("src/main/resources/static/page/templates/items.csv")))));
        choose("[aria-label='Saving: what it is']", "Max");
        browser.awaitText("#upload-outcome", "Set a limit");
        choose("[aria-label='People reached: what it is']", "Max");
        browser.find("[aria-label='Cost: At most']").sendKeys("120000");
        browser.awaitText(
                "#upload-outcome",
                "A choice among 6 items: maximise Saving, maximise People reached. Limits: Cost ≤ 120,000.");
        assertUsableEverywhere();

        String job = start("Plans");

        JsonNode point = jobs.get(job + "/recommendation");
        awaitSolution("Recommended", point);
        assertThat(browser.texts("#items td:first-child"))
                .isEqualTo(point.path("labels")
                        .valueStream()
                        .map(JsonNode::asString)
                        .toList());
        assertThat(browser.texts("#limits li"))
                .containsExactly(String.format(
                        Locale.ENGLISH,
                        "Cost%,d · at most 120,000",
                        point.at("/constraints/0/value").asInt()));
        assertDownloads(
                "#solution-csv",
                "Plans solution.csv",
                "jobs/" + job + "/front/" + point.path("index") + "/solution.csv");
        assertUsableEverywhere();
    }

    @Test
    void aFormThatCannotBeSentAsShownStartsNoJob() throws IOException {
        browser.open(api.baseUrl());
        browser.drop(sample("delivery-day.csv"));
        browser.find("[name=speed]").sendKeys("35");
        browser.awaitText("#upload-outcome", "minimise lateness");

        browser.find("[name=vehicles]").sendKeys("2-3");
        browser.find("#start").click();
        browser.awaitText("#new-job form [role=alert]", "Vehicles: this is not a number.");

        browser.find("[name=vehicles]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "3");
        browser.find("#measures [value=total]").click();
        browser.find("#measures [value=lateness]").click();
        browser.awaitText("#upload-outcome", "Tick at least one");
        browser.find("#measures [value=longest]").click();
        browser.awaitText("#upload-outcome", "stops: minimise longest distance.");
    }

    @Test
    void aJobLeadsBackToItsFormWhereAMendedFileReplacesTheOldOne() {
        browser.open(api.baseUrl());
        browser.drop(new Api.File("stops.csv", "Name,x,y\nA,0,0\nB,3,4\nC,3,0\n"));
        browser.find("[name=vehicles]").sendKeys("2");
        start("Twice");

        browser.find("nav a[href='#/']").click();
        browser.find("#jobs a").click();
        browser.find("#edit").click();
        browser.awaitText("#upload-outcome", "A fleet for 2 stops");
        browser.drop(new Api.File("stops.csv", "Name,x,y\nA,0,0\nB,3,4\nC,3,0\nD,0,4\n"));

        browser.awaitText("#upload-outcome", "A fleet for 3 stops");
        browser.awaitText("#file-note", "Replaced stops.csv");
        assertThat(browser.find("[name=vehicles]").getDomProperty("value")).isEqualTo("2");
    }

    @Test
    void aRefusalShowsItsMessageInPlaceAndStartsNoJob() {
        browser.open(api.baseUrl());
        browser.drop(new Api.File("typo.csv", "0,1,2\n1,0,oops\n2,3,0\n"));
        browser.awaitText("#upload-outcome", "typo.csv, line 2");
        browser.find("#start").click();
        browser.awaitText("#new-job form [role=alert]", "typo.csv, line 2");

        browser.find("[aria-label='Remove typo.csv']").click();
        browser.awaitText("[name=instanceId]", "Sample");
        browser.find("[name=seconds]").sendKeys("-1", Keys.ENTER);
        browser.awaitText("#new-job form [role=alert]", "seconds");
        openJob("nothing");
        browser.awaitText("[role=alert]", "There is no job");

        assertThat(browser.consoleErrors())
                .as("the browser's own note of each refusal")
                .hasSize(3)
                .allMatch(line -> line.contains("status of 4"));
    }

    @Test
    void anExperimentShowsItsResultsAndKeepsItsRunsOutOfTheRecentJobs() {
        String before = jobs.run("sample-ubqp", "'stop': {'evaluations': 1000}");
        List<Object> variants =
                List.of(Map.of("name", MARKUP, "algorithm", "ppls-d"), Map.of("name", "plain", "algorithm", "pls"));
        String id = api.post(
                        "experiments",
                        Map.of(
                                "name",
                                "Duel",
                                "instanceIds",
                                List.of("sample-ubqp"),
                                "variants",
                                variants,
                                "runs",
                                2,
                                "stop",
                                Map.of("evaluations", 50_000)))
                .expect(202)
                .json()
                .path("id")
                .asString();
        api.get("experiments/" + id + "?wait=60");
        browser.open(api.baseUrl());
        browser.awaitText("#jobs a", "");
        assertThat(browser.driver().findElement(By.cssSelector("#jobs a")).getDomAttribute("href"))
                .as("the newest job that is no run")
                .endsWith(before);
        assertUsableEverywhere();
        browser.find("#experiments a[href$='" + id + "']").click();
        browser.awaitText(".comparisons td", MARKUP);
        JsonNode comparison = api.get("experiments/" + id + "/results").json().at("/instances/0/comparisons/0");
        assertThat(Double.parseDouble(browser.texts(".comparisons td").get(3)))
                .isEqualTo(comparison.path("pValue").asDouble());
        browser.find("[name=axis]").sendKeys(Keys.END);
        new Actions(browser.driver())
                .moveToElement(browser.find(".chart canvas"))
                .perform();
        browser.awaitText(".tooltip", "Evaluations per worker");
        assertThat(browser.texts(".injected")).isEmpty();
        assertUsableEverywhere();
    }

    @Test
    void swaggerUiWorksUnderTheContentSecurityPolicy() {
        browser.open(api.baseUrl() + "/swagger-ui.html");
        browser.find("[data-path='/api/v1/instances/generate']").click();
        browser.find("button.execute").click();
        browser.awaitText(".live-responses-table .response-col_status", "201");
        browser.find("button.authorize").click();
        browser.awaitText(".auth-container", "pplsd.api-keys");
    }
}
