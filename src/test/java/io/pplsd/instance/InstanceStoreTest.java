package io.pplsd.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pplsd.engine.problem.Objective;
import io.pplsd.engine.problem.Sense;
import io.pplsd.format.ReadResult;
import io.pplsd.format.Uploads;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.Outline;
import io.pplsd.model.ProblemType;
import io.pplsd.model.SolutionKind;
import io.pplsd.model.input.Message;
import io.pplsd.model.input.Warning;
import io.pplsd.support.ServiceTest;
import io.pplsd.web.Ids;
import io.pplsd.web.Notice;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/** A second {@link InstanceStore} on the same database stands for another node. */
@ServiceTest
class InstanceStoreTest {

    @Autowired
    InstanceStore instances;

    @Autowired
    InstanceRepository rows;

    @Autowired
    InstanceChunks chunks;

    @Autowired
    TransactionTemplate transactions;

    @Autowired
    InstanceSettings settings;

    @Autowired
    JdbcClient jdbc;

    private long chunksOf(String id) {
        return jdbc.sql("select count(*) from instance_chunk where instance_id = ?")
                .param(id)
                .query(Long.class)
                .single();
    }

    @Test
    void anotherNodeReadsAnInstanceOfManyChunksAndSeesItsDeletion() {
        Instance large = ProblemType.UBQP.definition().generate(new GeneratorSpec("bits", 700, 2, 1, 0, 1.0));
        InstanceSummary stored = instances.add(
                Ids.next(),
                new ReadResult(large, List.of(new Warning("rounded", Message.of("{name}", "Größe"))), List.of()));
        InstanceStore other = new InstanceStore(rows, chunks, transactions, settings);

        assertThat(chunksOf(stored.id())).isGreaterThan(2);
        assertThat(other.find(stored.id())).contains(stored);
        Instance loaded = other.loadReserved(stored.id()).orElseThrow();
        assertThat(Uploads.json(loaded).equals(Uploads.json(large))).isTrue();
        assertThat(other.loadReserved(stored.id())).containsSame(loaded);

        instances.delete(stored.id());

        assertThat(other.loadReserved(stored.id())).isEmpty();
        assertThat(chunks.read(stored.id())).isEmpty();
        assertThat(chunksOf(stored.id())).isZero();
    }

    @Test
    void anOutlineNeedsOnlyTheStartOfAnInstance() {
        String id = instances
                .add(
                        Ids.next(),
                        ReadResult.of(ProblemType.UBQP.definition().generate(new GeneratorSpec("bits", 700, 2, 1))))
                .id();
        jdbc.sql("delete from instance_chunk where instance_id = ? and ordinal > 0")
                .param(id)
                .update();

        Outline outline = new InstanceStore(rows, chunks, transactions, settings)
                .outline(id)
                .orElseThrow();

        assertThat(outline.labels()).hasSize(700);
        assertThat(outline.objectives()).extracting(Objective::name).containsExactly("f1", "f2");
        instances.delete(id);
    }

    @Test
    void aLoadWaitsUntilTheBudgetHasRoom() throws Exception {
        InstanceStore store = new InstanceStore(rows, chunks, transactions, settings);
        FutureTask<Optional<Integer>> load = new FutureTask<>(() -> store.withCosts("sample-tsp", Instance::size));
        Thread loader = new Thread(load);

        try (HeapBudget.Lease unused = store.budget().await(Long.MAX_VALUE, Duration.ZERO)) {
            loader.start();
            await().until(() -> Arrays.stream(loader.getStackTrace())
                    .anyMatch(frame -> frame.getMethodName().equals("timedWait")));
            assertThatThrownBy(() -> store.budget().await(1, Duration.ZERO))
                    .isInstanceOf(HeapBudget.BusyException.class);
        }

        assertThat(load.get()).contains(100);
    }

    @Test
    void aNodeThatLosesTheRaceToStoreTheSamplesStartsAllTheSame() {
        Optional<InstanceSummary> before = instances.find("sample-tsp");
        Set<String> asked = ConcurrentHashMap.newKeySet();
        InstanceStore late = new InstanceStore(rows, chunks, transactions, settings) {
            @Override
            public Optional<InstanceSummary> find(String id) {
                return asked.add(id) ? Optional.empty() : super.find(id);
            }
        };

        new SampleInstances(late).afterSingletonsInstantiated();

        assertThat(instances.find("sample-tsp")).isPresent().isEqualTo(before);
        assertThat(chunksOf("sample-tsp")).isOne();
    }

    @Test
    void aSummaryThatVersionOneStoredStillOpens() {
        jdbc.sql("insert into instance (id, created_at, summary) values ('v1', current_timestamp, ?)")
                .param("""
                {"id":"v1","name":"run","problem":"TSP","size":2,"objectives":[{"name":"km","sense":"MIN"}],\
                "labels":["A","B"],"symmetric":true,"route":{"closed":false,"start":1,"end":null},\
                "warnings":[{"code":"rounded","message":"m"}],"createdAt":"2026-01-02T03:04:05.678Z"}""")
                .update();
        Optional<InstanceSummary> found = instances.find("v1");
        instances.delete("v1");

        assertThat(found)
                .contains(new InstanceSummary(
                        "v1",
                        "run",
                        ProblemType.TSP,
                        SolutionKind.ROUTE,
                        2,
                        List.of(new InstanceSummary.ObjectiveSummary("km", Sense.MIN, null, null)),
                        List.of("A", "B"),
                        true,
                        new InstanceSummary.Route(false, 1, null),
                        null,
                        null,
                        null,
                        null,
                        null,
                        null,
                        List.of(),
                        List.of(new Notice("rounded", "m")),
                        Instant.parse("2026-01-02T03:04:05.678Z")));
    }
}
