package io.pplsd.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import io.pplsd.engine.problem.Costs;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadMap;
import io.pplsd.model.road.RoadProfile;
import io.pplsd.model.table.Matrix;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoadNetworkTest {
    private static Matrix metres(RoadProfile profile, double[]... points) {
        return Town.map().travel(List.of(points), profile).metres();
    }

    @ParameterizedTest
    @EnumSource(RoadProfile.class)
    void aMatrixHasGraphHoppersSingleRoutes(RoadProfile profile) throws IOException {
        Random random = new Random(2);
        List<double[]> points = new ArrayList<>(List.of(
                Town.at(0, 2.2),
                Town.at(0, 2.7),
                Town.at(0, 2.7),
                Town.at(0, 3),
                Town.at(0, 2),
                Town.at(3, 3.5),
                Town.at(13.4, 0)));
        for (int more = 0; more < 30; more++) {
            points.add(Town.at(11 * random.nextDouble(), 11 * random.nextDouble() + (more % 6 == 0 ? 20 : 0)));
        }
        RoadMap.Travel travel = Town.map().travel(points, profile);
        Hopper hopper = Hopper.load(Town.CACHE.resolve(new Extract(Town.file()).digest() + MapFile.LAYOUT));

        for (int from = 0; from < points.size(); from++) {
            for (int to = 0; to < points.size(); to++) {
                GHResponse single = hopper.route(
                        new GHRequest(points.get(from)[0], points.get(from)[1], points.get(to)[0], points.get(to)[1])
                                .setProfile(Names.of(profile))
                                .putHint("instructions", false));
                if (single.hasErrors()) {
                    assertThat(List.of(
                                    travel.metres().at(from, to),
                                    travel.minutes().at(from, to)))
                            .containsOnly(Costs.MISSING);
                } else {
                    assertThat((double) travel.metres().at(from, to))
                            .as("%s to %s", from, to)
                            .isCloseTo(single.getBest().getDistance(), within(1.0));
                    assertThat(60.0 * (double) travel.minutes().at(from, to))
                            .isCloseTo((double) single.getBest().getTime(), within(100.0));
                }
            }
        }
        assertThat(travel.metres().complete()).isEqualTo(profile == RoadProfile.BIKE);
    }

    @Test
    void aOneWayStreetIsDrivenOneWay() {
        Matrix metres = metres(RoadProfile.CAR, Town.at(0, 2.25), Town.at(0, 2.75));

        assertThat(metres.at(0, 1)).isBetween(215L, 222L);
        assertThat(metres.at(1, 0)).isGreaterThan(1500);
    }

    @Test
    void aLorryGoesRoundALowBridge() {
        assertThat(metres(RoadProfile.CAR, Town.at(11, 0), Town.at(13.4, 0)).at(0, 1))
                .isBetween(1060L, 1075L);
        assertThat(metres(RoadProfile.TRUCK, Town.at(11, 0), Town.at(13.4, 0)).at(0, 1))
                .isGreaterThan(10_000);
    }

    @Test
    void aPlaceBesideARoadWithNoWayOutTakesTheNextRoad() {
        assertThat(Town.map().metresToRoad(Town.at(-0.5, 3.5), RoadProfile.CAR)).isCloseTo(222, within(2.0));
        assertThat(metres(RoadProfile.CAR, Town.at(-0.5, 3.5), Town.at(5, 5)).complete())
                .isTrue();
    }
}
