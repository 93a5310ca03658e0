package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.file.Format;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static XSSFWorkbook open(Result result) throws IOException {
        return new XSSFWorkbook(
                new ByteArrayInputStream(Samples.files(Format.XLSX, result).get(0)));
    }

    @Test
    void anotherReaderReadsTheScheduleBack() throws IOException {
        try (XSSFWorkbook workbook = open(Samples.result())) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            int workers = Samples.NAMES.size();
            assertThat(sheet.getRow(0).getCell(0).getStringCellValue())
                    .startsWith(Samples.roster().title());
            for (int day = 0; day < Samples.DAYS; day++) {
                XSSFCell date = sheet.getRow(2).getCell(day + 1);
                assertThat(DateUtil.isCellDateFormatted(date)).isTrue();
                assertThat(date.getLocalDateTimeCellValue())
                        .isEqualTo(Samples.START.plusDays(day).atStartOfDay());
                assertThat(sheet.getRow(3 + workers).getCell(day + 1).getRawValue())
                        .isEqualTo(Long.toString(Samples.onDuty(day)));
                assertThat(sheet.getRow(5 + workers).getCell(day + 1).getNumericCellValue())
                        .isEqualTo(2);
            }
            for (int worker = 0; worker < workers; worker++) {
                XSSFRow row = sheet.getRow(3 + worker);
                assertThat(row.getCell(0).getCellType()).isEqualTo(CellType.STRING);
                assertThat(row.getCell(0).getStringCellValue()).isEqualTo(Samples.NAMES.get(worker));
                for (int day = 0; day < Samples.DAYS; day++) {
                    assertThat(row.getCell(day + 1).getStringCellValue()).isEqualTo(Samples.mark(worker, day));
                }
                assertThat(row.getCell(Samples.DAYS + 1).getNumericCellValue())
                        .isEqualTo(Samples.schedule(1).daysOn(worker).size());
            }
            assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
            assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
            assertThat(sheet.getRow(3)
                            .getCell(3)
                            .getCellStyle()
                            .getFillForegroundXSSFColor()
                            .getARGBHex())
                    .endsWith("FCE3A1");
            assertThat(workbook.getProperties().getCoreProperties().getCreated())
                    .isNull();
        }
    }

    @Test
    void aSheetTooLargeToKeepInMemoryIsWhole() throws IOException {
        try (XSSFWorkbook workbook = open(Samples.crowd(51, new Horizon(1_000, null)))) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            assertThat(sheet.getRow(2).getCell(1_000).getNumericCellValue()).isEqualTo(1_000);
            assertThat(IntStream.range(3, 54)
                            .mapToObj(row -> sheet.getRow(row).getCell(1).getStringCellValue()))
                    .containsOnly("X");
            assertThat(sheet.getRow(54).getCell(1).getNumericCellValue()).isEqualTo(51);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 21", "3, 22", "2, 697", "2, 698"})
    void theDimensionIsTheRangeInUse(int workers, int days) throws IOException {
        try (XSSFWorkbook workbook = open(Samples.crowd(workers, new Horizon(days, null)))) {
            XSSFSheet sheet = workbook.getSheetAt(0);
            CellReference last =
                    new CellReference(sheet.getLastRowNum(), sheet.getRow(2).getLastCellNum() - 1);
            assertThat(sheet.getDimension().formatAsString()).isEqualTo("A1:" + last.formatAsString());
        }
    }

    @Test
    void whatDoesNotFitASheetIsRefused() {
        assertThat(Format.XLSX.refusal(Samples.crowd(1, new Horizon(16_379, null))))
                .isNull();
        assertThat(Format.XLSX.refusal(Samples.crowd(1, new Horizon(16_380, null))))
                .contains("16,384 columns");
        assertThat(Format.XLSX.refusal(Samples.crowd(1_048_568, new Horizon(1, null))))
                .isNull();
        assertThat(Format.XLSX.refusal(Samples.crowd(1_048_569, new Horizon(1, null))))
                .contains("1,048,576 rows");
    }
}
