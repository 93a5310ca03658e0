package io.github.dodosp.internal.lsp.names;

import io.github.dodosp.internal.lsp.text.Document;
import io.github.dodosp.internal.lsp.text.DocumentEdits;
import io.github.dodosp.internal.lsp.workspace.Occurrence;
import io.github.dodosp.internal.lsp.workspace.Snapshot;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;

/**
 * Renames a name in a spec, in its tables and schedules, and in the specs that are tied to it by those. All are read again with
 * the edits made, and the rename is refused, with the reason, unless they mean what they meant before.
 */
public final class Rename {

    /** The edits, and what the user should be told of them. */
    public record Plan(DocumentEdits edits, List<MessageParams> messages) {}

    private final Snapshot snapshot;
    private final Occurrence occurrence;
    private final SpecRename own;

    private Rename(Snapshot snapshot, Occurrence occurrence) {
        this.snapshot = snapshot;
        this.occurrence = occurrence;
        own = new SpecRename(snapshot, occurrence.symbol());
    }

    /** Throws the protocol's error if nothing at this position can be renamed. */
    public static Rename at(Snapshot snapshot, Position position) {
        Occurrence occurrence = snapshot.nameAt(position);
        if (occurrence == null) {
            throw SpecRename.refusal("Only the name of a worker, a group, a shift or some days can be renamed.");
        }
        return new Rename(snapshot, occurrence);
    }

    public PrepareRenameResult prepared() {
        return new PrepareRenameResult(occurrence.range(), occurrence.symbol().name());
    }

    /** Throws the protocol's error if the name cannot be changed to this. */
    public Plan to(String typed) {
        String name = typed.strip().replaceFirst("^\"([^\"\\\\]*)\"$", "$1").strip();
        if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
            throw SpecRename.refusal("A name cannot be empty, and is one line.");
        }
        DocumentEdits edits = new DocumentEdits();
        List<SpecRename> specs = new ArrayList<>(List.of(own));
        TiedSpecs tied = new TiedSpecs(snapshot, occurrence.symbol());
        for (int next = 0; next < specs.size(); next++) {
            edits.addAll(specs.get(next).to(name));
            specs.addAll(tied.further(specs.get(next).snapshot(), edits.documents()));
        }
        for (SpecRename spec : specs.size() > 1 ? specs : List.<SpecRename>of()) {
            spec.faultOf(edits, name).ifPresent(fault -> {
                throw SpecRename.refusal(fault);
            });
        }
        return new Plan(edits, messages(edits));
    }

    private List<MessageParams> messages(DocumentEdits edits) {
        Path folder = snapshot.spec().path().getParent();
        List<String> others = edits.documents().stream()
                .map(Document::path)
                .filter(file -> !file.equals(snapshot.spec().path()))
                .map(file -> folder != null && file.startsWith(folder) ? folder.relativize(file) : file)
                .map(file -> UserText.printable(file.toString()))
                .toList();
        return others.isEmpty()
                ? List.of()
                : List.of(new MessageParams(
                        MessageType.Info,
                        "The rename also changes " + Words.series(others, "and") + ". Save "
                                + (others.size() == 1 ? "it" : "them") + " with the spec."));
    }
}
