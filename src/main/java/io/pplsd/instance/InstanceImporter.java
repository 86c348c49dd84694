package io.pplsd.instance;

import io.pplsd.database.DiskSpace;
import io.pplsd.format.InputFile;
import io.pplsd.format.InstanceReader;
import io.pplsd.format.ReadResult;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.ReadReport;
import io.pplsd.instance.map.ServiceMap;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.web.ApiException;
import io.pplsd.web.Ids;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Reads or generates new instances within the limits, and stores them. */
@Service
class InstanceImporter {

    @FunctionalInterface
    private interface Import {
        ReadResult read(HeapBudget.Lease heap) throws IOException;
    }

    private final InstanceStore instances;
    private final ReadLimits limits;
    private final DiskSpace disk;
    private final ServiceMap map;

    InstanceImporter(InstanceStore instances, InstanceSettings settings, DiskSpace disk, ServiceMap map) {
        this.map = map;
        this.disk = disk;
        this.instances = instances;
        limits = new ReadLimits(
                settings.maxSize(),
                settings.maxObjectives(),
                settings.maxUnpackedSize().toBytes(),
                settings.maxNesting());
    }

    InstanceSummary upload(List<InputFile> files, Map<String, String> fields) throws IOException {
        return store(heap -> InstanceReader.files(files, fields, limits, heap, map, new ReadReport()));
    }

    /** Reads an upload without storing it. */
    UploadPreview preview(List<InputFile> files, Map<String, String> fields) throws IOException {
        ReadReport report = new ReadReport();
        try {
            InstanceSummary instance = read(
                    heap -> InstanceReader.files(files, fields, limits, heap, map, report),
                    result -> InstanceSummary.of("", result, Instant.now()));
            return UploadPreview.of(report.readings(), instance, null);
        } catch (InputException refused) {
            return UploadPreview.of(report.readings(), null, refused);
        }
    }

    InstanceSummary post(InputStream json) throws IOException {
        return store(heap -> InstanceReader.json(json, limits, heap));
    }

    InstanceSummary generate(GenerateRequest request) throws IOException {
        return store(heap -> {
            limits.checkSize(request.size(), Location.ofField("size"));
            limits.checkObjectives(request.objectiveCount(), Location.ofField("objectives"));
            GeneratorSpec spec = request.spec();
            ProblemDefinition definition = request.problem().definition();
            heap.reserve(definition.generatedBytes(spec), Location.ofField("size"));
            return ReadResult.of(definition.generate(spec));
        });
    }

    private InstanceSummary store(Import source) throws IOException {
        disk.requireReserve();
        return read(source, result -> instances.add(Ids.next(), result));
    }

    /** The instance's memory stays reserved while it is used. */
    private InstanceSummary read(Import source, Function<ReadResult, InstanceSummary> use) throws IOException {
        try (HeapBudget.Lease heap = instances.budget().lease()) {
            return use.apply(source.read(heap));
        } catch (HeapBudget.BusyException busy) {
            throw ApiException.queueFull(String.valueOf(busy.getMessage()));
        }
    }
}
