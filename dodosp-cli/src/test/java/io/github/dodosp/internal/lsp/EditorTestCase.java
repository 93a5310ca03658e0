package io.github.dodosp.internal.lsp;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an editor in an empty folder. */
abstract class EditorTestCase {

    static final String SPEC = "ward.roster";

    static final String WARD = """
            # A ward, with
            # a comment of two lines.
            days 2027-03-01..2027-03-07
            workers Ada, Ben, Léa Petit,
              "Roy, Chloé", 𠮷田
            edges open
            shifts {
              Early: 07:00..15:00
              "On call": 22:00..06:00 counts 4h
            }
            shift group all: Early, On call
            group seniors: Ada, 𠮷田, Ben
            requests on Early { daily: 1 }
            requests on On call for seniors { sat: 1 }
            bounds {
              consecutive on: ..5
              total on: ..4
              rest: 11h..
            }
            bounds for seniors { total on: ..3 }
            worker Ada {
              consecutive on: ..2
              never: Early then On call
              prefer not Early: mon,
                tue cost 2
            }
            worker Léa Petit { with: seniors }
            """;

    @TempDir
    Path folder;

    Editor editor;

    @BeforeEach
    void start() throws IOException {
        editor = new Editor(folder);
    }

    /** With one sheet, `Leave`, whose cells are text. */
    void saveWorkbook(String file, String... rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(file));
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Leave");
            for (int row = 0; row < rows.length; row++) {
                String[] cells = rows[row].split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }

    @AfterEach
    void stop() throws IOException {
        editor.close();
    }
}
