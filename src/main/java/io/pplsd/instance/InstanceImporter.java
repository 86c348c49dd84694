package io.pplsd.instance;

import io.pplsd.database.DiskSpace;
import io.pplsd.format.InputFile;
import io.pplsd.format.InstanceReader;
import io.pplsd.format.ReadResult;
import io.pplsd.format.UploadFields;
import io.pplsd.format.read.HeapBudget;
import io.pplsd.format.read.ReadLimits;
import io.pplsd.format.read.SheetPreview;
import io.pplsd.model.GeneratorSpec;
import io.pplsd.model.Instance;
import io.pplsd.model.ProblemDefinition;
import io.pplsd.model.input.InputException;
import io.pplsd.model.input.Location;
import io.pplsd.web.ApiException;
import io.pplsd.web.Ids;
import io.pplsd.web.Notice;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.springframework.stereotype.Service;

/** Reads or generates new instances within the limits, and stores them. */
@Service
class InstanceImporter {

    @FunctionalInterface
    private interface Source {
        ReadResult read(HeapBudget.Lease heap) throws IOException;
    }

    private final InstanceStore instances;
    private final ReadLimits limits;
    private final DiskSpace disk;

    InstanceImporter(InstanceStore instances, InstanceSettings settings, DiskSpace disk) {
        this.disk = disk;
        this.instances = instances;
        limits = new ReadLimits(
                settings.maxSize(),
                settings.maxObjectives(),
                settings.maxUnpackedSize().toBytes(),
                settings.maxNesting());
    }

    InstanceSummary upload(List<InputFile> files, Map<String, String> fields) throws IOException {
        return store(heap -> InstanceReader.files(files, UploadFields.parse(fields), limits, heap));
    }

    /** Reads an upload without storing it. */
    UploadPreview preview(List<InputFile> files, Map<String, String> fields) throws IOException {
        List<SheetPreview> sheets = new ArrayList<>();
        InstanceSummary instance = null;
        String refusal = null;
        try {
            instance = read(
                    heap -> InstanceReader.files(files, UploadFields.parse(fields), limits, heap, sheets),
                    (read, warnings) -> InstanceSummary.of("", read, warnings, Instant.now()));
        } catch (InputException refused) {
            refusal = refused.getMessage();
        }
        return new UploadPreview(
                sheets.stream().map(UploadPreview.SheetView::of).toList(), instance, refusal);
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
            return new ReadResult(definition.generate(spec), List.of());
        });
    }

    private InstanceSummary store(Source source) throws IOException {
        disk.requireReserve();
        return read(source, (instance, warnings) -> instances.add(Ids.next(), instance, warnings));
    }

    /** The instance's memory stays reserved while it is used. */
    private InstanceSummary read(Source source, BiFunction<Instance, List<Notice>, InstanceSummary> use)
            throws IOException {
        try (HeapBudget.Lease heap = instances.budget().lease()) {
            ReadResult result = source.read(heap);
            List<Notice> warnings = result.warnings().stream()
                    .map(warning -> new Notice(warning.code(), warning.message()))
                    .toList();
            return use.apply(result.instance(), warnings);
        } catch (HeapBudget.BusyException busy) {
            throw ApiException.queueFull(String.valueOf(busy.getMessage()));
        }
    }
}
