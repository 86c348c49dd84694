package io.pplsd.page;

import static io.pplsd.page.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.JobClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

class JobPageTest extends PageTest {

    private static final String SHORT_SEARCH = "'seed': 1, 'stop': {'evaluations': 2000000}";

    /** Moves the mouse to where the scatter plot shows a point's first two objectives. */
    private static Actions pointAt(JsonNode point) {
        List<?> pixel = (List<?>) browser.onChart("#scatter", """
            (node.scrollIntoView(), chart.convertToPixel("grid", %s.slice(0, 2))
                .map((at, axis) => Math.round(at + node.getBoundingClientRect()[axis ? "top" : "left"])))""".formatted(point.path("objectives")));
        return new Actions(browser.driver())
                .moveToLocation(((Number) pixel.get(0)).intValue(), ((Number) pixel.get(1)).intValue());
    }

    @Test
    void oneClickOnASampleShowsAFrontThatCanBeStopped() {
        browser.open(api.baseUrl());
        browser.find("#sample-vrp").click();
        browser.awaitText("#solution p", "for 40 stops");

        api.post("jobs/" + shownJob() + "/stop").expect(200);
        // A sample may converge before a slow browser finds the button, and this instance will not.
        String large = jobs.generate("tsp", 500, 2);
        String id = jobs.submit(large, "'threads': 1, 'stop': {'seconds': 120}");
        openJob(id);
        browser.awaitText("#solution p", "a round trip through 500 stops");
        browser.awaitText("#status", "running");
        assertThat(browser.texts(".maps .chart")).as("a tour on each map").hasSize(2);
        browser.find("#scatter canvas");
        browser.find("#search-details summary").click();
        browser.find("#history canvas");
        browser.find("#stop").click();
        browser.awaitText("#status", "stopped");
        JsonNode job = api.get("jobs/" + id).json();
        assertThat(job.path("stopReason").asString()).isEqualTo("user");
        eventually(() -> assertThat(browser.texts("#workers tbody tr"))
                .hasSize(job.at("/resolved/workers").asInt()));
    }

    @Test
    void aFleetInTheFullFormShowsItsVehiclesByName() throws IOException {
        String id = jobs.run(
                jobs.create(Files.readString(Path.of("http/samples/mixed-fleet.json"))),
                "'stop': {'evaluations': 300000}");
        openJob(id);
        browser.find("#view-table").click();
        browser.find("#points th:last-child button").click();
        browser.find("#points tbody tr").click();

        browser.awaitText("#solution p", "vehicles for 6 stops");
        eventually(() -> assertThat(browser.texts("#stops th"))
                .hasSizeGreaterThan(1)
                .first()
                .asString()
                .contains("Lorry", "worktime", "of 1,200"));
        assertThat(browser.texts("#stops td.stop")).contains("Inn, ice cream", "Mill, grain");
    }

    @Test
    void weightsBoundsClicksAndKeysChooseAPoint() {
        String id = jobs.run(jobs.generate("tsp", 9, 2), "'name': 'Round'");
        String job = "jobs/" + id;
        openJob(id);

        awaitSolution("Recommended", api.get(job + "/recommendation").json());

        browser.find("[name=weight]").sendKeys(Keys.END);
        awaitSolution(
                "Recommended", api.get(job + "/recommendation?weights=99,50").json());

        JsonNode shortest = api.get(job + "/front/0").json();
        browser.find("[name=max]").sendKeys(shortest.at("/objectives/0").asString());
        awaitSolution("Recommended", shortest);
        browser.find("[name=max]").sendKeys(Keys.chord(Keys.CONTROL, "a"), "1");
        browser.awaitText("#front p", "No point is within these bounds");
        browser.find("#choose [type=reset]").click();
        awaitSolution("Recommended", api.get(job + "/recommendation").json());

        pointAt(shortest).click().perform();
        awaitSolution("Picked", shortest);
        browser.find("#scatter").sendKeys(Keys.ARROW_RIGHT);
        awaitSolution("Picked", api.get(job + "/front/1").json());

        assertDownloads("#download", "Round front.csv", job + "/front.csv");
    }

    @Test
    void twoPicksAreComparedInTheUsersUnitsAndTheAddressKeepsThem() {
        String id = jobs.run("sample-vrp", SHORT_SEARCH);
        List<JsonNode> points = jobs.items(id + "/front");
        JsonNode shortest = points.get(0);
        JsonNode punctual = points.get(points.size() - 1);
        openJob(id);
        browser.find("#view-table").click();
        browser.find("[name=weight]").sendKeys(Keys.END);
        browser.find("[name=min]").sendKeys("1");
        browser.awaitText("#front p", "within the bounds");
        browser.find("#points tbody tr").click();
        awaitSolution("Picked", shortest);
        browser.find("#compare").click();
        browser.find("#points th:last-child button").click();
        browser.find("#points tbody tr").click();
        awaitSolution("Picked", punctual);

        browser.open(browser.driver().getCurrentUrl());

        awaitSolution("Picked", punctual);
        assertThat(browser.find("[name=weight]").getDomProperty("value")).isEqualTo("99");
        assertThat(browser.find("[name=min]").getDomProperty("value")).isEqualTo("1");
        Matcher words = Pattern.compile("Compared with point 0: (.+) km more for (.+) minutes less lateness\\. ")
                .matcher(browser.texts("#comparison").get(0));
        assertThat(words.matches()).isTrue();
        for (int k = 0; k < 2; k++) {
            assertThat(Double.parseDouble(words.group(k + 1).replace(",", "")))
                    .isCloseTo(
                            Math.abs(punctual.at("/objectives/" + k).asDouble()
                                    - shortest.at("/objectives/" + k).asDouble()),
                            Offset.offset(0.01));
        }
    }

    @Test
    void theArrowKeysFollowTheOrderOfTheTable() {
        String id = jobs.run("sample-vrp", SHORT_SEARCH);
        List<JsonNode> points = jobs.items(id + "/front");
        openJob(id);
        browser.find("#view-table").click();
        browser.find("#points th:last-child button").click();
        browser.find("#points tbody tr").click();
        awaitSolution("Picked", points.get(points.size() - 1));

        browser.find("#points").sendKeys(Keys.ARROW_DOWN);

        awaitSolution("Picked", points.get(points.size() - 2));
    }

    @Test
    void aBoundIncludesThePointThatIsShownWithItsValue() {
        String id = jobs.run(
                jobs.create(
                        "{'problem': 'knapsack', 'objectives': [{'values': [178.6579, 100], 'unit': '£'}, {'values': [1, 2]}], 'constraints': [{'values': [3, 4], 'max': 5, 'unit': '%'}]}"),
                "");
        openJob(id);

        browser.find("[name=min]").sendKeys("178.66");

        browser.awaitText("#front p", "1 point within the bounds");
        awaitSolution("Recommended", jobs.get(id + "/front/0"));
        assertThat(browser.texts("#limits li")).containsExactly("c13% · at most 5%");
        assertThat(browser.texts("#items td")).contains("£178.6579");
    }

    @Test
    void theFrontAndTheRoutesFitALaptopSideBySideAndZoom() {
        openJob(jobs.run("sample-vrp", SHORT_SEARCH));
        browser.awaitText("#stops th", "Vehicle 4");

        browser.emulating(
                1366,
                768,
                "light",
                () -> eventually(() -> {
                    assertThat(List.of(scrolled("Width"), scrolled("Height"))).containsExactly(1366L, 768L);
                    assertThat(browser.find("#solution").getRect().y)
                            .isEqualTo(browser.find("#front").getRect().y);
                }));
        assertThat(browser.onChart(
                        ".maps .chart",
                        "new Set(chart.getOption().series[0].data.map((route) => route.lineStyle.color)).size"))
                .isEqualTo(4L);
        assertThat(browser.texts("#solution figcaption"))
                .as("a lone map needs no caption")
                .isEmpty();
        browser.find("#front [aria-label='Zoom in']").click();
        assertThat(((Number) browser.onChart(
                                "#scatter", "chart.getOption().dataZoom[0].end - chart.getOption().dataZoom[0].start"))
                        .doubleValue())
                .isCloseTo(50, Offset.offset(0.01));
        assertUsableEverywhere();
    }

    @Test
    void aDragAlongAnAxisSetsBoundsAndDrawsOnlyRealPoints() {
        String id = jobs.run(jobs.generate("knapsack", 14, 3), "");
        openJob(id);
        browser.find("#view-all").click();
        Rectangle chart = browser.find("#parallel canvas").getRect();

        new Actions(browser.driver())
                .moveToLocation(chart.x + 60, chart.y + chart.height / 3)
                .clickAndHold()
                .moveByOffset(0, chart.height / 6)
                .moveByOffset(0, chart.height / 6)
                .release()
                .perform();

        browser.awaitText("#front p", "within the bounds");
        String bounds = "min=%s,,&max=%s,,"
                .formatted(
                        browser.find("[name=min]").getDomProperty("value"),
                        browser.find("[name=max]").getDomProperty("value"));
        awaitSolution("Recommended", jobs.get(id + "/recommendation?" + bounds));
        assertThat(browser.driver().getCurrentUrl()).endsWith(bounds);
        assertThat(jobs.points(id))
                .hasSizeGreaterThan(jobs.items(id + "/front?" + bounds).size())
                .containsAll(((List<?>)
                                browser.onChart(
                                        "#parallel",
                                        "chart.getOption().series.flatMap(({ data }) => data.map(({ value }) => value.join(' ')))"))
                        .stream().map(String::valueOf).toList());
    }

    @Test
    void aTourAcrossLongitude180IsDrawnTheShortWayAndOnePointNeedsNoChoice() {
        String islands = "'metric': 'haversine', 'coordinates': [[-18, 178], [-14, -172], [-21, -175], [-22, 166]]";
        String instance = jobs.create("{'problem': 'tsp', 'objectives': [{%s}, {%s}]}".formatted(islands, islands));
        openJob(jobs.run(instance, ""));

        browser.awaitText("#front p", "The objectives agree");
        browser.awaitText("#solution p", "through 4 stops");
        assertThat(((Number) browser.onChart(
                                ".maps .chart", "chart.getOption().xAxis[0].max - chart.getOption().xAxis[0].min"))
                        .doubleValue())
                .as("the degrees shown")
                .isLessThan(40);
        assertThat(browser.find("main").getText()).doesNotContain("warning", "display");
    }

    @Test
    void longNamesThatBeginAlikeGetDifferentAxisTitles() {
        String name = "The total expected cost of the whole programme, all sites and all suppliers included, in the ";
        openJob(jobs.run(
                jobs.create(
                        "{'problem': 'knapsack', 'objectives': [{'name': '%sspring', 'values': [1, 2]}, {'name': '%sautumn', 'values': [2, 1]}], 'constraints': [{'values': [1, 1], 'max': 1}]}"
                                .formatted(name, name)),
                ""));

        assertThat((String) browser.onChart(
                        "#scatter", "chart.getOption().xAxis[0].name + chart.getOption().yAxis[0].name"))
                .containsSubsequence("spring", "autumn");
    }

    @Test
    void aVeryShortJobHasWordsInPlaceOfAnEmptyChart() {
        String id = jobs.run("sample-ubqp", "'algorithm': 'pls', 'stop': {'evaluations': 1}");
        boolean hasCurve = JobClient.numbers(jobs.items(id + "/snapshots"), "elapsedSeconds").stream()
                        .filter(seconds -> seconds > 0)
                        .count()
                > 1;
        openJob(id);
        browser.find("#search-details summary").click();

        eventually(() -> {
            assertThat(browser.find("#history").getText().contains("too short for a curve"))
                    .isEqualTo(!hasCurve);
            assertThat(browser.driver()
                            .findElement(By.cssSelector("#history .chart"))
                            .isDisplayed())
                    .isEqualTo(hasCurve);
        });
    }

    @Test
    void aJobIsRepeatedContinuedAndDeletedFromItsView() {
        String first = jobs.run("sample-knapsack", "'stop': {'evaluations': 200000}");
        openJob(first);

        String repeated = follow("#repeat", first);
        assertThat(jobs.points(repeated)).isEqualTo(jobs.points(first));
        String continued = follow("#continue", repeated);
        assertThat(jobs.get(continued).at("/spec/start/jobId").asString()).isEqualTo(repeated);
        browser.find("#delete").click();
        browser.driver().switchTo().alert().accept();

        browser.find("#sample-vrp");
        api.get("jobs/" + continued).expect(404);
    }

    /** Clicks a button that starts another job, and returns that job's id once it has succeeded. */
    private String follow(String button, String from) {
        browser.find(button).click();
        eventually(() -> assertThat(shownJob()).isNotEqualTo(from));
        jobs.finish(shownJob());
        browser.awaitText("h1", shownJob().substring(0, 8));
        browser.awaitText("#status", "succeeded");
        return shownJob();
    }

    @Test
    void markupInNamesStaysTextEvenInTooltips() {
        List<Map<String, Object>> objectives = Stream.of(1, 2, 3)
                .map(k -> Map.<String, Object>of("name", MARKUP + k, "metric", "euclidean", "coordinates", new int[][] {
                    {0, 0}, {9, k}, {k * k, 7}, {8 - 2 * k, 3}, {5, 12 - 4 * k}
                }))
                .toList();
        List<String> labels = Stream.of("a", "b", "c", "d", "e")
                .map(letter -> MARKUP + letter)
                .toList();
        String instance = api.post(
                        "instances",
                        Map.of("name", MARKUP, "problem", "tsp", "labels", labels, "objectives", objectives))
                .expect(201)
                .json()
                .path("id")
                .asString();
        String id = jobs.run(instance, "'name': '" + MARKUP + "', 'algorithm': 'ppls-d', 'trajectory': true");

        browser.open(api.baseUrl());
        browser.awaitText("#jobs a", MARKUP);
        assertThat(browser.texts(".injected")).isEmpty();
        browser.find("#jobs a[href$='" + id + "']").click();
        browser.find("#search-details summary").click();
        browser.awaitText("#trajectory p", "accepted solution");
        browser.find("#trajectory canvas");
        browser.find("#scatter canvas");
        assertThat(browser.texts("h1")).containsExactly(MARKUP);
        eventually(() -> assertThat(browser.texts("#stops td.stop")).hasSameElementsAs(labels));
        pointAt(api.get("jobs/" + id + "/front/0").json()).perform();
        browser.awaitText(".tooltip", MARKUP + 3);
        assertThat(browser.texts(".injected")).isEmpty();

        browser.find("#y-axis").sendKeys(Keys.END);
        assertThat((String) browser.onChart("#scatter", "chart.getOption().yAxis[0].name"))
                .contains("alert(1)>3");
        assertThat(((Number) browser.onChart("#scatter", "chart.getOption().series[1].data[0][1]")).doubleValue())
                .isEqualTo(api.get("jobs/" + id + "/front/0")
                        .json()
                        .at("/objectives/2")
                        .asDouble());
        assertUsableEverywhere();
    }
}
