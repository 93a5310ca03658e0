package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.file.Format;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameBytesTest {
    @ParameterizedTest
    @CsvSource({
        "tr-TR, Pacific/Kiritimati",
        "ar-SA-u-nu-arab, America/Sao_Paulo",
        "th-TH-u-ca-buddhist-nu-thai, Asia/Kathmandu"
    })
    void inAnotherLocaleAndTimeZone(String language, String zone) throws IOException {
        Locale ownLocale = Locale.getDefault();
        TimeZone ownZone = TimeZone.getDefault();
        for (Format format : Format.values()) {
            List<byte[]> here = Samples.files(format, Samples.result());
            try {
                Locale.setDefault(Locale.forLanguageTag(language));
                TimeZone.setDefault(TimeZone.getTimeZone(zone));
                assertThat(Samples.files(format, Samples.result()))
                        .as(format.name())
                        .containsExactlyElementsOf(here);
            } finally {
                Locale.setDefault(ownLocale);
                TimeZone.setDefault(ownZone);
            }
        }
    }
}
