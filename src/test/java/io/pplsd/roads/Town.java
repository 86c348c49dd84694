package io.pplsd.roads;

import io.pplsd.model.road.RoadMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A small map: a mainland and an island, each a grid of streets. The mainland's southernmost street is one-way, to the east. A hill to its north is
 * reached under a low bridge, or the long way round. Only a cycle path leads to the island.
 */
public final class Town {
    public static final int SIDE = 12;

    /** The degrees between two junctions, about 440 m. */
    public static final double BLOCK = 0.004;

    /** Shared by all tests, so that the map is prepared once. */
    public static final Path DATA = Path.of("target", "town");

    public static final Path CACHE = DATA.resolve("roads");
    public static final String HEADER = "s.csv:name,lat,lon,demand";

    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder ways = new StringBuilder();
    private final Random random = new Random(1);
    private int ids;

    private Town() {}

    public static String xml() {
        Town town = new Town();
        int[][] mainland = town.grid(0);
        int[][] island = town.grid(20);
        int hill = town.node(13, 0);
        town.way("residential", "maxheight=3", mainland[11][0], hill);
        town.way("residential", "", mainland[11][11], town.node(13, 11), hill);
        town.way("cycleway", "", mainland[5][11], island[5][0]);
        town.way("residential", "", hill, town.node(13.5, 0));
        // A yard with no way out.
        town.way("residential", "", town.node(-0.5, 3), town.node(-0.5, 4));
        return "<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + town.nodes + town.ways + "</osm>\n";
    }

    public static Path file() {
        try {
            Path file = Files.createDirectories(DATA).resolve("town.osm");
            return Files.exists(file) && Files.readString(file).equals(xml()) ? file : Files.writeString(file, xml());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static RoadMap map() {
        return new MapFile(file(), CACHE, step -> {}).get();
    }

    /** The point so many blocks north and east of the mainland's corner. */
    public static double[] at(double north, double east) {
        return new double[] {10 + north * BLOCK, 20 + east * BLOCK};
    }

    /** A row under {@link #HEADER}, with the line break before it. */
    public static String row(String name, double north, double east) {
        double[] point = at(north, east);
        return String.format(
                Locale.ROOT, "~%s,%.6f,%.6f,%s", name, point[0], point[1], name.equals("Depot") ? "" : "1");
    }

    private int[][] grid(int west) {
        int[][] junctions = new int[SIDE][SIDE];
        for (int north = 0; north < SIDE; north++) {
            for (int east = 0; east < SIDE; east++) {
                junctions[north][east] = node(north, west + east);
                if (east > 0) {
                    way(
                            north % 4 == 3 ? "primary" : "residential",
                            north == 0 && west == 0 ? "oneway=yes" : "",
                            junctions[north][east - 1],
                            node(north + (north == 0 ? 0 : bend()), west + east - 0.5),
                            junctions[north][east]);
                }
                if (north > 0) {
                    way(
                            "residential",
                            "",
                            junctions[north - 1][east],
                            node(north - 0.5, west + east + bend()),
                            junctions[north][east]);
                }
            }
        }
        return junctions;
    }

    /** Streets bend, so that no two ways are equally good. */
    private double bend() {
        return 0.3 * random.nextDouble();
    }

    private int node(double north, double east) {
        double[] point = at(north, east);
        nodes.append(String.format(Locale.ROOT, "<node id='%d' lat='%.7f' lon='%.7f'/>%n", ++ids, point[0], point[1]));
        return ids;
    }

    private void way(String highway, String tag, int... through) {
        ways.append("<way id='%s'>".formatted(++ids));
        Arrays.stream(through).forEach(node -> ways.append("<nd ref='%s'/>".formatted(node)));
        Stream.of("highway=" + highway, tag)
                .filter(each -> !each.isEmpty())
                .forEach(each -> ways.append("<tag k='%s'/>".formatted(each.replace("=", "' v='"))));
        ways.append("</way>\n");
    }

    /** The monitor that a preparation takes. */
    public static Object preparations() {
        return PreparedFolder.class;
    }
}
