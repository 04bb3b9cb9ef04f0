package org.msgames.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the lsp command in a process of its own, byte by byte as an editor would. */
class LspTest {
    private static final String MODEL = """
            game Firms
            param phi = 0.1 + 0.15 // How much peers matter.
            level worker {
              agents from "workers.csv"
              attribute skill
              action effort in [0, 10]
              utility phi*skill * efort
            }
            """;

    @TempDir
    Path folder;

    private Process server;
    private int requests;

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void servesAnEditingSession() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("workers.csv"), "id,skill\nann,1\nbob,oops\n");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        server = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "lsp")
                .redirectError(folder.resolve("errors").toFile())
                .start();
        try {
            edit(folder.resolve("my model.msgame").toUri().toString());
            assertTrue(ask("shutdown", Map.of()).isJsonNull());
            send(Map.of("jsonrpc", "2.0", "method", "exit"));
            assertEquals(0, server.waitFor());
            assertEquals(
                    "", Files.readString(folder.resolve("errors")).replaceAll("(?m)^(WARNING|Picked up).*\\R", ""));
        } finally {
            server.destroyForcibly();
        }
    }

    private void edit(String uri) throws IOException {
        assertTrue(
                ask("initialize", Map.of("capabilities", Map.of())).toString().contains("renameProvider"));
        tell(
                "didOpen",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "msgame", "version", 1, "text", MODEL)));
        JsonObject typo = diagnostics().get(0).getAsJsonObject();
        assertEquals(range(6, 22, 27), typo.get("range"));
        assertTrue(typo.toString().contains("did you mean 'effort'"));
        Map<String, String> document = Map.of("uri", uri);
        JsonElement fixes = ask(
                "textDocument/codeAction",
                Map.of(
                        "textDocument",
                        document,
                        "range",
                        typo.get("range"),
                        "context",
                        Map.of("diagnostics", List.of())));
        assertTrue(fixes.toString().contains("\"newText\":\"effort\""));
        JsonArray proposals = ask("textDocument/completion", at(uri, 6, 24)).getAsJsonArray();
        assertEquals(
                List.of("effort"),
                proposals.asList().stream()
                        .map(item -> item.getAsJsonObject().get("label").getAsString())
                        .toList());

        tell(
                "didChange",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri, "version", 2),
                        "contentChanges",
                        List.of(Map.of("text", MODEL.replace("efort", "effort")))));
        assertTrue(diagnostics().toString().contains("workers.csv, line 3"));
        String hover = ask("textDocument/hover", at(uri, 6, 11)).toString();
        assertTrue(hover.contains("How much peers matter.") && hover.contains("Value: 0.25"), hover);
        assertEquals(
                range(4, 12, 17),
                ask("textDocument/definition", at(uri, 6, 16))
                        .getAsJsonArray()
                        .get(0)
                        .getAsJsonObject()
                        .get("range"));
        assertTrue(ask("textDocument/definition", at(uri, 3, 18)).toString().contains("/workers.csv"));

        JsonObject rename = new Gson().toJsonTree(at(uri, 1, 7)).getAsJsonObject();
        rename.addProperty("newName", "φ");
        JsonArray edits = ask("textDocument/rename", rename)
                .getAsJsonObject()
                .getAsJsonObject("changes")
                .getAsJsonArray(uri);
        assertEquals(
                List.of(range(1, 6, 9), range(6, 10, 13)),
                edits.asList().stream()
                        .map(edit -> edit.getAsJsonObject().get("range"))
                        .toList());
        JsonArray spaces = ask(
                        "textDocument/formatting",
                        Map.of("textDocument", document, "options", Map.of("tabSize", 2, "insertSpaces", true)))
                .getAsJsonArray();
        assertEquals(
                List.of(range(6, 13, 13), range(6, 14, 14)),
                spaces.asList().stream()
                        .map(edit -> edit.getAsJsonObject().get("range"))
                        .toList());
        assertEquals(
                2,
                ask("textDocument/documentSymbol", Map.of("textDocument", document))
                        .getAsJsonArray()
                        .size());
    }

    private static JsonElement range(int line, int from, int to) {
        return new Gson()
                .toJsonTree(Map.of(
                        "start",
                        Map.of("line", line, "character", from),
                        "end",
                        Map.of("line", line, "character", to)));
    }

    private static Map<String, Object> at(String uri, int line, int character) {
        return Map.of("textDocument", Map.of("uri", uri), "position", Map.of("line", line, "character", character));
    }

    private JsonArray diagnostics() throws IOException {
        return receive().getAsJsonObject("params").getAsJsonArray("diagnostics");
    }

    private void tell(String method, Object params) throws IOException {
        send(Map.of("jsonrpc", "2.0", "method", "textDocument/" + method, "params", params));
    }

    private JsonElement ask(String method, Object params) throws IOException {
        requests++;
        send(
                method.equals("shutdown")
                        ? Map.of("jsonrpc", "2.0", "id", requests, "method", method)
                        : Map.of("jsonrpc", "2.0", "id", requests, "method", method, "params", params));
        JsonObject answer = receive();
        assertTrue(answer.has("result"), answer.toString());
        return answer.get("result");
    }

    private void send(Object message) throws IOException {
        byte[] body = new Gson().toJson(message).getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        InputStream in = server.getInputStream();
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
            int next = in.read();
            assertTrue(next >= 0, "the server hung up");
            header.append((char) next);
        }
        byte[] body =
                in.readNBytes(Integer.parseInt(header.toString().replaceAll("(?s)^Content-Length: (\\d+).*", "$1")));
        return JsonParser.parseString(new String(body, StandardCharsets.UTF_8)).getAsJsonObject();
    }
}
