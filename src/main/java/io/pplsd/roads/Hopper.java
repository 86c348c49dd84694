package io.pplsd.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.util.GHUtility;
import io.pplsd.model.input.Names;
import io.pplsd.model.road.RoadProfile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** GraphHopper with its standard model for each {@link RoadProfile}, and a contraction hierarchy for each. */
final class Hopper extends GraphHopper {
    /** What those models read of each road. */
    private static final String ROAD_ATTRIBUTES = String.join(
            ",",
            "car_access",
            "car_average_speed",
            "road_access",
            "hgv",
            "max_width",
            "max_height",
            "max_weight",
            "max_weight_except",
            "bike_priority",
            "bike_access",
            "roundabout",
            "bike_average_speed",
            "bike_road_access",
            "foot_road_access",
            "mtb_rating",
            "hike_rating",
            "country",
            "road_class");

    /** How many rings of the index's tiles, each about 300 m wide, are searched for a point's road. */
    private static final int SEARCH_RINGS = 40;

    private final Consumer<String> progress;

    private Hopper(Path folder, String storage, Consumer<String> progress) {
        this.progress = progress;
        List<String> names = Arrays.stream(RoadProfile.values()).map(Names::of).toList();
        init(new GraphHopperConfig()
                .putObject("graph.location", folder.toString())
                .putObject("graph.dataaccess.default_type", storage)
                .putObject("graph.encoded_values", ROAD_ATTRIBUTES)
                .putObject("import.osm.ignored_highways", "")
                .putObject("datareader.instructions", false)
                .putObject("index.max_region_search", SEARCH_RINGS)
                .setProfiles(names.stream()
                        .map(name -> new Profile(name).setCustomModel(GHUtility.loadCustomModelFromJar(name + ".json")))
                        .toList())
                .setCHProfiles(names.stream().map(CHProfile::new).toList()));
    }

    /** Writes an extract's prepared map into an empty folder. */
    static void prepare(Path extract, Path folder, Consumer<String> progress) {
        // On the heap, a full disk is an exception. In a mapped file it would be a fatal signal.
        Hopper hopper = new Hopper(folder, "RAM_STORE", progress);
        hopper.setOSMFile(extract.toString());
        hopper.importAndClose();
    }

    /** Maps a prepared folder into memory, outside the heap. */
    static Hopper load(Path folder) throws IOException {
        Hopper hopper = new Hopper(folder, "MMAP", step -> {});
        hopper.setAllowWrites(false);
        if (!hopper.load()) {
            throw new IOException("no prepared map is in " + folder);
        }
        return hopper;
    }

    @Override
    protected void importOSM() {
        progress.accept("reading the roads");
        super.importOSM();
    }

    @Override
    protected void cleanUp() {
        progress.accept("finding the roads that are cut off");
        super.cleanUp();
    }

    @Override
    protected Map<String, PrepareContractionHierarchies.Result> prepareCH(boolean closeEarly, List<CHConfig> profiles) {
        Map<String, PrepareContractionHierarchies.Result> prepared = new LinkedHashMap<>();
        for (CHConfig profile : profiles) {
            progress.accept("indexing the roads for %s (%s of %s)"
                    .formatted(profile.getName(), prepared.size() + 1, profiles.size()));
            prepared.putAll(super.prepareCH(closeEarly, List.of(profile)));
        }
        return prepared;
    }
}
