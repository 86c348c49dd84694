package io.pplsd.instance.map;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The map of roads.
 *
 * @param file an OpenStreetMap extract, or nothing for no map
 * @param uploadWait how long an upload waits for a map that is being prepared, before it gets a 503
 */
@ConfigurationProperties("pplsd.roads")
record RoadSettings(
        @DefaultValue("") String file, @DefaultValue("10s") Duration uploadWait) {}
