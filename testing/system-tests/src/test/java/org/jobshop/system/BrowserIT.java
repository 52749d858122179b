package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jobshop.api.Campaign;
import org.jobshop.api.CampaignRequest;
import org.jobshop.api.InstanceSource;
import org.jobshop.api.MethodSpec;
import org.jobshop.api.RunRow;
import org.jobshop.events.Events;
import org.jobshop.events.RunFailure;
import org.jobshop.events.RunRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The web pages, used as a person would use them. */
@ExtendWith(SharedStack.class)
class BrowserIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    private static Browser browser;

    @BeforeAll
    static void startBrowser() throws IOException {
        browser = Browser.start();
    }

    @BeforeEach
    void leaveThePreviousPageAndEmptyTheConsole() {
        browser.open(URI.create("about:blank"));
        browser.complaints();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void anUploadedCsvIsSeenToFinishAndHasAGanttChartWithItsNamesAsText(Stack stack) throws Exception {
        Path csv = stack.workspace().write("week.csv", """
                job,machine,duration
                <i>Gear</i>,<b>Saw</b>,4
                <i>Gear</i>,Drill,2.5
                O'Ring & Co,Drill,3
                O'Ring & Co,<b>Saw</b>,1
                """);
        browser.open(stack.address());
        browser.click("New campaign");
        browser.field("Name").sendKeys(MARKUP);
        browser.find("input[type=file]").sendKeys(csv.toString());
        browser.awaitText(".item", "2 jobs, 2 machines, 4 operations");
        // The solver is held until the page is up, or so small a campaign could finish unseen.
        signalSolver(stack, "STOP");
        try {
            browser.click("Start campaign");
            browser.awaitText("header .status", "running");
            browser.driver().executeScript("window.neverReloaded = true");
        } finally {
            signalSolver(stack, "CONT");
        }

        browser.awaitText("header .status", "finished");
        browser.awaitText(".conclusion", "reached the target in 10 of 10 runs");
        assertThat(browser.driver().executeScript("return window.neverReloaded"))
                .isEqualTo(true);
        assertThat(browser.texts("h1")).containsExactly(MARKUP);
        browser.awaitText("[data-table=summary] td", "6.50");
        assertThat(browser.texts("figure svg")).hasSize(3);
        assertThat(browser.texts("main img")).isEmpty();

        browser.click("week, round 1");
        new Actions(browser.driver()).moveToElement(browser.find(".critical")).perform();
        browser.awaitText(".tooltip", "<i>Gear</i>, step 0\nOn <b>Saw</b>\nFrom 0 to 4");
        assertThat(browser.texts(".gantt text")).contains("<i>Gear</i> · 0", "O'Ring & Co · 0");
        assertThat(browser.texts("main :is(img, b, i)")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aRefinedRunHasTwoChartsThatTheKeyboardZoomsAndInspects(Stack stack) throws Exception {
        UUID id = stack.submit(SampleRequests.campaign("refined", "ft06", 1, SampleRequests.refining(300_000)));
        stack.awaitEnd(id);
        browser.open(stack.address().resolve("/campaigns/" + id));

        browser.click("ft06, round 1");
        browser.awaitText(".gantt", "After refinement");
        assertThat(browser.texts(".gantt [data-job] > rect")).hasSize(2 * 36);
        assertThat(browser.texts(".gantt .delay")).isNotEmpty();
        WebElement charts = browser.find(".charts");
        charts.sendKeys("+");
        browser.await(
                "fewer operations",
                () -> browser.texts(".gantt [data-job] > rect").size() < 2 * 36);
        charts.sendKeys("n");
        browser.awaitText(".tooltip", ", step ");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void errorsAppearBesideTheirFields(Stack stack) throws Exception {
        Path csv = stack.workspace().write("wrong.csv", "job,machine,duration\nGear,Saw,-4\n");
        browser.open(stack.address().resolve("/new"));
        browser.find("input[type=file]").sendKeys(csv.toString());
        browser.awaitText(".item .error", "wrong.csv, line 2");

        browser.field("Rounds").sendKeys("x", Keys.ENTER);
        assertThat(errorOf("Rounds")).contains("Rounds must be a whole number from 1 to 250,000");
        browser.field("Rounds").sendKeys(Keys.BACK_SPACE);
        browser.field("Time limit per run").sendKeys("soon", Keys.ENTER);
        browser.awaitText(".error", "soon");
        assertThat(errorOf("Name")).contains("A name is needed");
        assertThat(errorOf("Time limit per run")).contains("soon");
        assertThat(errorOf("Rounds")).isEmpty();
        assertThat(browser.driver().switchTo().activeElement()).isEqualTo(browser.field("Name"));
    }

    @Test
    void aFailedRunShowsItsReasonAndIsRetriedAndTheCampaignIsCancelled(Stack stack) throws Exception {
        UUID id = stack.submit(SampleRequests.campaign("endless", "ta41", 1, SampleRequests.solving(1_000_000)));
        try {
            browser.open(stack.address().resolve("/campaigns/" + id));
            reportFailure(stack, stack.client().runs(id).get(0));
            browser.awaitText(".notice td", MARKUP);

            browser.awaitText("header .status.failed", "failed");
            browser.click("Retry 1 failed run");
            browser.click("Cancel campaign");
            browser.driver().switchTo().alert().accept();

            browser.awaitText("header .status", "cancelled");
            assertThat(browser.texts("#runs .status")).containsExactly("cancelled");
            assertThat(browser.find("progress").getDomAttribute("value")).isEqualTo("0");
            assertThat(stack.client().runs(id).get(0).attempt()).isEqualTo(2);
        } finally {
            stack.client().cancel(id);
        }
    }

    @Test
    void theReportOpensFromAFileWithItsStyleAndLoadsNothing(Stack stack) throws Exception {
        UUID id = stack.submit(SampleRequests.campaign("report", "la01", 1));
        stack.awaitEnd(id);
        Path file = stack.workspace().resolve("report.html");
        try (var out = Files.newOutputStream(file)) {
            stack.client().report(id, out);
        }

        browser.open(file.toUri());

        assertThat(browser.texts("h2")).contains("Beside the dissertation");
        assertThat(browser.find(".facts").getCssValue("display")).isEqualTo("flex");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void anUnknownCampaignSaysSo(Stack stack) {
        browser.open(stack.address().resolve("/campaigns/" + UUID.randomUUID()));

        assertThat(browser.find(".empty").getText()).startsWith("Not found");
    }

    @Test
    void soDoesAnUnknownAddress(Stack stack) {
        browser.open(stack.address().resolve("/constructor"));

        assertThat(browser.find(".empty").getText()).startsWith("Not found");
    }

    @Test
    void aRunShowsWhichStageIsSearchingAndDeletingStopsIt(Stack stack) throws Exception {
        UUID solving = stack.submit(SampleRequests.campaign("solving", "ta41", 1, SampleRequests.solving(1_000_000)));
        browser.open(stack.address().resolve("/campaigns/" + solving));
        browser.awaitText("#runs .status", "solving");
        deleteCampaign();

        UUID refining = stack.submit(SampleRequests.campaign("refining", "ta41", 1, SampleRequests.lasting("20m")));
        browser.open(stack.address().resolve("/campaigns/" + refining));
        browser.awaitText("#runs .status", "refining");
        browser.awaitText(".facts", "Time leftabout 19 min");
        browser.click("Workers");
        browser.awaitText("td", "ta41, lasting 20m for ");
        browser.driver().navigate().back();
        deleteCampaign();

        assertThat(stack.client().campaigns()).map(Campaign::id).doesNotContain(solving, refining);
    }

    @Test
    void aCampaignWithLongNamesFitsThePageAndIsRunAgain(Stack stack) throws Exception {
        String name = "W".repeat(190);
        var shop = InstanceSource.ofFile(name + ".json", RealShopIT.SHOP.getBytes(StandardCharsets.UTF_8));
        var methods = List.of(new MethodSpec(name, "dispatch", "none", Map.of()), SampleRequests.solving(1));
        UUID id = stack.submit(new CampaignRequest(name, List.of(shop), methods, 6, 1, null));
        stack.awaitEnd(id);

        for (String page :
                List.of("/", "/runs/" + stack.client().runs(id).get(0).id(), "/campaigns/" + id)) {
            browser.open(stack.address().resolve(page));
            browser.find(page.equals("/") ? "td" : "figure svg");
            assertThat(
                            browser.driver()
                                    .executeScript(
                                            "const root = document.documentElement; return root.scrollWidth - root.clientWidth"))
                    .as(page)
                    .isEqualTo(0L);
        }
        browser.click("Run again");
        browser.await(
                "the new campaign", () -> !browser.driver().getCurrentUrl().contains(id.toString()));
        browser.awaitText("header .status", "finished");

        assertThat(stack.client().campaignsNamed(name)).hasSize(2);
    }

    @Test
    void aCampaignIsExtendedAndComingBackFromARunKeepsThePlace(Stack stack) throws Exception {
        UUID id = stack.submit(new CampaignRequest(
                "to extend",
                List.of(InstanceSource.ofBundled("la01-la02")),
                List.of(SampleRequests.solving(1)),
                2,
                Long.MAX_VALUE,
                null));
        browser.open(stack.address().resolve("/campaigns/" + id));
        browser.awaitText("header .note", "seed " + Long.MAX_VALUE);
        browser.click("Extend");
        browser.field("Rounds").sendKeys("0", Keys.ENTER);
        browser.awaitText(".facts", "40 of 40");
        browser.awaitText("header .status", "finished");

        browser.find("#runs option[value=la02]").click();
        browser.awaitText("#runs .pager", "of 20");
        browser.click("Next");
        browser.click("la02, round 17");
        browser.click("← to extend");

        browser.await(
                "the focus on the run",
                () -> browser.driver().switchTo().activeElement().getText().equals("la02, round 17"));
        assertThat(browser.texts("#runs .pager .note")).containsExactly("16–20 of 20");
        browser.click("runs.csv");
        browser.await("the download", () -> Files.exists(browser.downloads().resolve("to extend - runs.csv")));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void anActionsErrorStaysWhileThePagePollsAndADeletionEndsThePolling(Stack stack) throws Exception {
        UUID id = stack.submit(SampleRequests.campaign("short-lived", "la01", 1, SampleRequests.solving(1)));
        stack.awaitEnd(id);
        browser.open(stack.address().resolve("/campaigns/" + id));
        browser.awaitText("#runs td", "la01");
        refusePosts(500);

        browser.click("Run again");
        browser.await("three polls", () -> (Long) browser.driver().executeScript("return window.pollsSince") >= 3);
        assertThat(browser.find("#failure").getText()).contains("Refused.");
        stack.client().delete(id);

        browser.awaitText(".empty", "Not found");
        assertThat(browser.find("#connection").isDisplayed()).isFalse();
    }

    @Test
    void aFormOutlastsTheEndOfASession(Stack stack) {
        browser.open(stack.address().resolve("/new"));
        browser.field("Name").sendKeys("typed");
        refusePosts(401);

        browser.click("Start campaign");

        browser.await("the way to sign in", () -> browser.find("#signed-out a").isDisplayed());
        assertThat(browser.field("Name").getDomProperty("value")).isEqualTo("typed");
    }

    @Test
    void aPageOfTheListThatHasEmptiedGivesWayToTheOneBefore(Stack stack) {
        browser.open(stack.address().resolve("/new"));

        Object shown = browser.driver().executeScript("""
                const { Pager } = await import("/assets/pager.js");
                const list = new Pager(async ({ after }) => ({ items: after ? [] : ["first"], total: 1 }), String, [null, "7"]);
                await list.refresh();
                return list.element.textContent;
                """);

        assertThat(shown).isEqualTo("first");
    }

    @Test
    void withATokenThePagesAskForItOnce() throws Exception {
        String token = UUID.randomUUID().toString();
        try (Stack stack = Stack.start(Workspace.named("token").withPrefix(List.of("env", "JOBSHOP_TOKEN=" + token)))) {
            browser.open(stack.address());
            browser.field("Token").sendKeys(token, Keys.ENTER);
            browser.click("Start the first one");
            browser.field("Name").sendKeys("signed in");
            browser.click("The dissertation");
            browser.field("Time limit per run").sendKeys("10ms", Keys.ENTER);

            assertThat(browser.find("header .status").getText()).isIn("running", "finished");
        }
    }

    /** Has the page's own requests to change something refused, and counts its other requests from then on. */
    private static void refusePosts(int status) {
        browser.driver().executeScript("""
                const [status, send] = [arguments[0], window.fetch];
                window.pollsSince = 0;
                window.fetch = async (path, options) => {
                  window.pollsSince = options?.method ? 0 : window.pollsSince + 1;
                  return options?.method ? new Response('{"detail": "Refused."}', { status }) : send(path, options);
                };
                """, status);
    }

    private static void deleteCampaign() {
        browser.click("Delete");
        browser.driver().switchTo().alert().accept();
        browser.awaitText("h1", "Campaigns");
    }

    private static String errorOf(String label) {
        return browser.find("#" + browser.field(label).getDomAttribute("id") + "-error")
                .getText();
    }

    private static void signalSolver(Stack stack, String signal) throws Exception {
        String command = "kill -" + signal + " " + stack.process("solver-1").pid();
        assertThat(new ProcessBuilder("sh", "-c", command).start().waitFor()).isZero();
    }

    /** Plays a worker that gives up on the run. */
    private static void reportFailure(Stack stack, RunRow run) throws Exception {
        var failure = new RunFailure(new RunRef(run.id(), run.campaign(), run.attempt()), "solver", MARKUP);
        Map<String, Object> config = Map.of("bootstrap.servers", stack.kafka());
        try (var producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer())) {
            producer.send(Events.toRecord(failure, "browser-test")).get();
        }
    }
}
