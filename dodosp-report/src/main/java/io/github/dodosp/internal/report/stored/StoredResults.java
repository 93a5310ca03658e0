package io.github.dodosp.internal.report.stored;

import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a JSON result, as it was written or as a formatter has laid it out. */
public final class StoredResults {

    /** Every format from 1 to this one is read. */
    private static final int NEWEST_FORMAT = 1;

    private StoredResults() {}

    /** Reads the text's one object, or of one object a line, that for the spec at this path. */
    public static StoredResult parse(String text, String spec) throws StoredResult.Malformed {
        Fields result = choose(objects(text.replace("\uFEFF", "")), spec.replace('\\', '/'));
        if (result.integer("format") < 1 || result.integer("format") > NEWEST_FORMAT) {
            throw new StoredResult.Malformed("this result has format " + result.integer("format")
                    + ", and this dodosp reads format " + NEWEST_FORMAT);
        }
        String status = result.text("status");
        if (!result.has("schedule") && !result.has("compact") && !result.has("certificate") && !result.has("size")) {
            throw new StoredResult.Malformed("this result is " + status + " and holds no schedule and no certificate"
                    + (status.equals("feasible") ? "; generate gives a schedule, and check does not" : ""));
        }
        int workers = result.integer("workers");
        List<StoredResult.Proof> proofs = new ArrayList<>();
        if (result.has("certificate")) {
            proofs.add(proof(result.inner("certificate"), workers));
        }
        if (result.has("moreCertificates")) {
            for (Fields more : result.objects("moreCertificates")) {
                proofs.add(proof(more, workers));
            }
        }
        StoredResult.Ends ends = result.has("size") ? ends(result.inner("size")) : null;
        return new StoredResult(
                status,
                result.integer("days"),
                workers,
                table(result),
                cost(result),
                result.has("lowerBound") || result.isTrue("optimal") ? new StoredLowerBound(result) : null,
                proofs,
                ends);
    }

    private static List<Fields> objects(String text) throws StoredResult.Malformed {
        List<String> lines = text.lines().toList();
        boolean oneALine = lines.stream().map(String::strip).allMatch(line -> line.isEmpty() || line.startsWith("{"));
        List<String> parts = oneALine ? lines : List.of(text);
        List<Fields> objects = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            try {
                if (!parts.get(index).isBlank()) {
                    objects.add(new Fields(JsonParser.object().from(parts.get(index))));
                }
            } catch (JsonParserException e) {
                throw new StoredResult.Malformed(
                        "this is not a JSON result", index + e.getLinePosition(), Math.max(1, e.getCharPosition()));
            } catch (StackOverflowError e) {
                throw new StoredResult.Malformed("this is nested too deeply to be a JSON result");
            }
        }
        return objects;
    }

    /** Paths are as they were given on that day, so the one that shares the longest ending with the spec's is taken. */
    private static Fields choose(List<Fields> objects, String spec) throws StoredResult.Malformed {
        if (objects.size() == 1) {
            return objects.get(0);
        }
        for (String ending = "/" + spec; ending.contains("/"); ending = shorter(ending)) {
            List<Fields> matches = new ArrayList<>();
            for (Fields object : objects) {
                if (("/" + object.text("file").replace('\\', '/')).endsWith(ending)) {
                    matches.add(object);
                }
            }
            if (matches.size() == 1) {
                return matches.get(0);
            }
        }
        throw new StoredResult.Malformed(
                "this file has " + objects.size() + " results, and not exactly one for " + spec);
    }

    private static String shorter(String path) {
        int next = path.indexOf('/', 1);
        return next < 0 ? "" : path.substring(next);
    }

    private static StoredResult.@Nullable Table table(Fields result) throws StoredResult.Malformed {
        List<StoredResult.Row> rows = new ArrayList<>();
        if (result.has("schedule")) {
            for (Fields row : result.objects("schedule")) {
                rows.add(new StoredResult.Row(row.text("worker"), 1, row.text("days"), shifts(row)));
            }
            return new StoredResult.Rows(rows);
        }
        if (!result.has("compact")) {
            return null;
        }
        Fields compact = result.inner("compact");
        if (compact.has("lines")) {
            for (Fields row : compact.objects("lines")) {
                rows.add(new StoredResult.Row(null, row.integer("count"), row.text("days"), shifts(row)));
            }
            return new StoredResult.Rows(rows);
        }
        List<Schedule.Interval> intervals = new ArrayList<>();
        for (Object item : compact.list("intervals")) {
            if (!(item instanceof List<?> pair) || pair.size() != 2) {
                throw new StoredResult.Malformed("\"intervals\" is not a list of pairs");
            }
            intervals.add(new Schedule.Interval(
                    Fields.whole(pair.get(0), "intervals"), Fields.whole(pair.get(1), "intervals")));
        }
        return new StoredResult.Turns(intervals);
    }

    private static @Nullable List<String> shifts(Fields row) throws StoredResult.Malformed {
        if (!row.has("shifts")) {
            return null;
        }
        List<String> names = new ArrayList<>();
        for (Object item : row.list("shifts")) {
            if (item != null && !(item instanceof String)) {
                throw new StoredResult.Malformed("\"shifts\" is not a list of names and nulls");
            }
            names.add(item == null ? "" : (String) item);
        }
        return names;
    }

    private static StoredResult.@Nullable Cost cost(Fields result) throws StoredResult.Malformed {
        if (!result.has("cost")) {
            return null;
        }
        long total = result.number("cost");
        if (!result.has("costs")) {
            return new StoredResult.Cost(total, total);
        }
        long itemised = 0;
        for (Fields item : result.objects("costs")) {
            itemised += item.number("cost");
        }
        return new StoredResult.Cost(total, itemised);
    }

    private static StoredResult.Ends ends(Fields size) throws StoredResult.Malformed {
        return new StoredResult.Ends(
                size.has("min") ? Integer.valueOf(size.integer("min")) : null,
                size.has("max") ? Integer.valueOf(size.integer("max")) : null,
                size.isTrue("proved"),
                size.has("below")
                        ? proof(size.inner("below"), size.inner("below").integer("workers"))
                        : null,
                size.has("above")
                        ? proof(size.inner("above"), size.inner("above").integer("workers"))
                        : null);
    }

    private static StoredResult.Proof proof(Fields certificate, int workers) throws StoredResult.Malformed {
        List<SourceRef> rules = new ArrayList<>();
        for (Fields rule : certificate.objects("rules")) {
            rules.add(
                    new SourceRef(rule.text("file"), rule.integer("line"), rule.integer("column"), rule.text("text")));
        }
        String kind = certificate.text("kind");
        StoredResult.Claim claim = switch (kind) {
            case "counting" -> counting(certificate);
            case "worker" -> new StoredResult.NoLine(certificate.text("worker"));
            case "search" -> new StoredResult.Search();
            default -> throw new StoredResult.Malformed('"' + kind + "\" is not a kind of certificate");
        };
        return new StoredResult.Proof(workers, claim, rules);
    }

    private static StoredResult.Counting counting(Fields certificate) throws StoredResult.Malformed {
        List<Certificate.Weight> weights = new ArrayList<>();
        for (Fields weight : certificate.objects("weights")) {
            String group = weight.has("group") ? weight.text("group") : null;
            weights.add(new Certificate.Weight(
                    weight.integer("day") - 1,
                    weight.integer("weight"),
                    group,
                    weight.has("shift") ? weight.text("shift") : null,
                    weight.has("worker") ? weight.text("worker") : null));
        }
        return new StoredResult.Counting(weights, certificate.number("need"), certificate.number("capacity"));
    }
}
