package io.github.dodosp.internal.dsl.workbook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;

/** What FastExcel does not tell of a sheet: its merged cells, and which formulas give a text, be it an empty one. */
final class SheetLayout implements Consumer<XMLStreamReader> {

    /** Rows and columns count from 0, and both ends are included. */
    record Merge(int top, int left, int bottom, int right) {}

    private final List<Merge> merges = new ArrayList<>();
    private final Set<String> texts = new HashSet<>();

    @Override
    public void accept(XMLStreamReader element) {
        String name = element.getLocalName();
        if (name.equals("c") && "str".equals(element.getAttributeValue(null, "t"))) {
            texts.add(String.valueOf(element.getAttributeValue(null, "r")));
        } else if (name.equals("mergeCell")) {
            String range = element.getAttributeValue(null, "ref");
            int colon = range.indexOf(':');
            if (colon > 0) {
                CellAddress first = new CellAddress(range.substring(0, colon));
                CellAddress last = new CellAddress(range.substring(colon + 1));
                merges.add(new Merge(first.getRow(), first.getColumn(), last.getRow(), last.getColumn()));
            }
        }
    }

    List<Merge> merges() {
        return merges;
    }

    boolean givesText(CellAddress formula) {
        return texts.contains(formula.toString());
    }
}
