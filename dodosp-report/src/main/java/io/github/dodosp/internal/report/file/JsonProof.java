package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.repair.RepairText;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Size;
import org.jspecify.annotations.Nullable;

/** Certificates, repairs and sizes in a JSON result. */
final class JsonProof {

    private final JsonLine line;
    private final JsonAppendableWriter json;

    JsonProof(JsonLine line) {
        this.line = line;
        json = line.json;
    }

    void infeasible(Result.Solved solved, Certificate certificate) {
        json.object("certificate");
        certificate(solved.roster(), certificate);
        json.end().array("moreCertificates");
        for (Certificate more : solved.outcome().moreCertificates()) {
            json.object();
            certificate(solved.roster(), more);
            json.end();
        }
        json.end().array("repairs");
        for (EditedRepair repair : solved.repairs()) {
            json.object()
                    .value("summary", RepairText.summary(solved.roster(), repair.repair()))
                    .array("edits");
            for (Edit edit : repair.edits()) {
                json.object()
                        .value("file", line.path(edit.file()))
                        .value("line", edit.line())
                        .value("delete", edit.delete())
                        .array("insert", edit.insert())
                        .end();
            }
            json.end().end();
        }
        json.end();
    }

    void size(Size size) {
        json.object("size")
                .value("min", size.min())
                .value("max", size.max())
                .value("proved", size.proved())
                .value("contiguous", size.contiguous());
        refusal("below", size.below());
        refusal("above", size.above());
        json.end();
    }

    private void refusal(String field, Size.@Nullable Refusal refusal) {
        if (refusal == null) {
            json.nul(field);
            return;
        }
        json.object(field).value("workers", refusal.roster().workers());
        certificate(refusal.roster(), refusal.certificate());
        json.end();
    }

    void certificate(Roster roster, Certificate certificate) {
        if (certificate instanceof Certificate.Counting counting) {
            json.value("kind", "counting").array("weights");
            for (Certificate.Weight weight : counting.weights()) {
                json.object().value("day", weight.day() + 1).value("weight", weight.weight());
                if (weight.shift() != null) {
                    json.value("shift", weight.shift());
                }
                if (weight.worker() != null) {
                    json.value("worker", weight.worker());
                }
                if (weight.group() != null) {
                    json.value("group", weight.group());
                }
                json.end();
            }
            json.end().value("need", counting.need()).value("capacity", counting.capacity());
        } else if (certificate instanceof Certificate.Worker worker) {
            json.value("kind", "worker").value("worker", roster.staff().name(worker.worker()));
        } else {
            json.value("kind", "search").value("minimal", ((Certificate.Search) certificate).minimal());
        }
        json.array("rules");
        for (SourceRef rule : certificate.rules()) {
            json.object();
            line.rule(rule);
            json.end();
        }
        json.end();
    }
}
