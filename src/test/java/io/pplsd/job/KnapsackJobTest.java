package io.pplsd.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.pplsd.support.Api;
import io.pplsd.support.JobClient;
import io.pplsd.support.ServiceTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@ServiceTest
class KnapsackJobTest {

    @Autowired
    Api api;

    @Test
    void aPointShowsItsUseOfEachLimitAndIsASheet() {
        JobClient jobs = new JobClient(api);
        Api.File sheet = new Api.File("plan.csv", "Project,Cost,NPV\n=Roof,80,12.5\nPump,45,9\nWalls,30,7\n");
        String job = jobs.run(
                api.upload(Map.of("maximize", "NPV", "limit", "Cost<=120"), sheet)
                        .expect(201)
                        .json()
                        .path("id")
                        .asString(),
                "");

        assertThat(jobs.get(job + "/recommendation").path("constraints").toString())
                .isEqualTo("[{\"name\":\"Cost\",\"value\":110,\"max\":120}]");
        assertThat(api.get("jobs/" + job + "/front/0/solution.csv")
                        .expect(200)
                        .body()
                        .lines())
                .containsExactly(
                        "\uFEFFindex,label,chosen,NPV,Cost", "0,'=Roof,1,12.5,80", "1,Pump,0,9,45", "2,Walls,1,7,30");
    }

    @Test
    void theSampleAndGeneratedInstancesRunInShardsAndPostBack() {
        JobClient jobs = new JobClient(api);
        for (String instance : List.of("sample-knapsack", jobs.generate("knapsack", 60, 3))) {
            String copy = api.post(
                            "instances",
                            api.get("instances/" + instance + "/data").body())
                    .expect(201)
                    .json()
                    .path("id")
                    .asString();
            List<JsonNode> points = jobs.items(jobs.run(instance, "'shards': 2, 'stop': {'evaluations': 500000}")
                    + "/front?solutions=true&sample=8");

            assertThat(points).hasSize(8);
            jobs.assertTrueValues(copy, points);
        }
    }
}
