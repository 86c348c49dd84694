package io.pplsd.experiment.result;

import io.pplsd.experiment.result.InstanceResult.Comparison;
import io.pplsd.experiment.result.InstanceResult.CurvePoint;
import io.pplsd.experiment.result.InstanceResult.RunResult;
import io.pplsd.experiment.result.InstanceResult.VariantResult;
import io.pplsd.format.write.Spreadsheet;
import io.pplsd.web.ApiNames;
import java.util.List;
import java.util.Map;

/** The results as flat tables, for a spreadsheet or a data frame. */
public enum ResultTable {
    CURVES("variant,axis,at,mean,lowerQuartile,median,upperQuartile"),
    RUNS("variant,jobId,seed,stopReason,elapsedSeconds,cpuSeconds,evaluations,frontSize,normalizedHypervolume"),
    COMPARISONS("first,second,pairs,medianDifference,pValue");

    private final String columns;

    ResultTable(String columns) {
        this.columns = "instanceId,instanceName," + columns;
    }

    public void write(ExperimentResults results, Spreadsheet sheet) {
        sheet.row(List.of(columns.split(",")));
        for (InstanceResult instance : results.instances()) {
            switch (this) {
                case CURVES -> writeCurves(instance, sheet);
                case RUNS -> writeRuns(instance, sheet);
                case COMPARISONS -> writeComparisons(instance, sheet);
            }
        }
    }

    private static void writeCurves(InstanceResult instance, Spreadsheet sheet) {
        for (VariantResult variant : instance.variants()) {
            for (Map.Entry<String, List<CurvePoint>> curve : variant.curves().entrySet()) {
                for (CurvePoint point : curve.getValue()) {
                    startRow(instance, variant.name(), sheet)
                            .text(curve.getKey())
                            .number(point.at())
                            .number(point.mean())
                            .number(point.lowerQuartile())
                            .number(point.median())
                            .number(point.upperQuartile())
                            .endRow();
                }
            }
        }
    }

    private static void writeRuns(InstanceResult instance, Spreadsheet sheet) {
        for (VariantResult variant : instance.variants()) {
            for (RunResult run : variant.runs()) {
                startRow(instance, variant.name(), sheet)
                        .text(run.jobId())
                        .number(run.seed())
                        .text(ApiNames.of(run.stopReason()))
                        .number(run.elapsedSeconds())
                        .number(run.cpuSeconds())
                        .number(run.evaluations())
                        .number(run.frontSize())
                        .number(run.normalizedHypervolume())
                        .endRow();
            }
        }
    }

    private static void writeComparisons(InstanceResult instance, Spreadsheet sheet) {
        for (Comparison pair : instance.comparisons()) {
            startRow(instance, pair.first(), sheet)
                    .text(pair.second())
                    .number(pair.pairs())
                    .number(pair.medianDifference())
                    .number(pair.pValue())
                    .endRow();
        }
    }

    private static Spreadsheet startRow(InstanceResult instance, String variant, Spreadsheet sheet) {
        return sheet.text(instance.instanceId()).text(instance.instanceName()).text(variant);
    }
}
