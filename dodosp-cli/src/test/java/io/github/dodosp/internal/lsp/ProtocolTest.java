package io.github.dodosp.internal.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Messages that no sound editor sends, all at once and followed by the end of the input. */
class ProtocolTest {

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private boolean serve(String... messages) {
        String input = Stream.of(messages)
                .map(fields -> "{\"jsonrpc\":\"2.0\"," + fields.replace('\'', '"') + "}")
                .map(json -> "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n" + json)
                .collect(Collectors.joining());
        return RosterLanguageServer.serve(
                SolveOptions.of(SolveOptions.Goal.CHECK, Duration.ofHours(1)),
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                out,
                new PrintWriter(new StringWriter()));
    }

    @Test
    void aBadMessageHarmsNoneAfterIt() {
        String spec = "'textDocument':{'uri':'untitled:1','languageId':'roster','version':1,'text':'dais 7'}";
        assertThat(serve(
                        "'id':1,'method':'initialize','params':{}",
                        "'method':'textDocument/didOpen','params':{}",
                        "'id':2,'method':'textDocument/hover','params':{}",
                        "'method':'textDocument/didChange','params':{" + spec + ",'contentChanges':[{'text':''}]}",
                        "'method':'textDocument/didOpen','params':{" + spec + "}",
                        "'id':3,'method':'textDocument/hover','params':{" + spec
                                + ",'position':{'line':99,'character':-1}}",
                        "'id':4,'method':'shutdown'"))
                .isTrue();
        assertThat(out.toString(UTF_8))
                .matches("(Content-Length: \\d+\r\n\r\n\\{[^\r\n]*})+")
                .contains("\"id\":2,\"error\"", "did you mean `days`?", "\"id\":3,\"result\"", "\"id\":4,\"result\"");
    }

    @Test
    void anEndWithoutAShutdownIsNotOrderly() {
        assertThat(serve("'id':1,'method':'initialize','params':{}", "'method':'exit'"))
                .isFalse();
        assertThat(out.toString(UTF_8)).contains("\"renameProvider\":true");
    }
}
