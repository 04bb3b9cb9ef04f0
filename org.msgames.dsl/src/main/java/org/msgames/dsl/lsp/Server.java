package org.msgames.dsl.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** Serves one client. */
public final class Server implements LanguageServer {
    private final ExecutorService checker = Executors.newSingleThreadExecutor(Server::daemon);
    private final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final ModelService models = new ModelService(work -> checker.execute(() -> work.accept(client.join())));
    private volatile boolean shutDown;

    private Server() {}

    /** Until the client says to exit or hangs up. False if it said so without shutting down first. */
    public static boolean serve(InputStream in, OutputStream out) {
        Server server = new Server();
        ExecutorService threads = Executors.newCachedThreadPool(Server::daemon);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, consumer -> consumer);
        server.client.complete(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
                server.ended.complete(true);
            } catch (InterruptedException | ExecutionException broken) {
                server.ended.complete(false);
            }
        });
        try {
            return server.ended.join();
        } finally {
            threads.shutdown();
            server.checker.shutdown();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "msgames language server");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        models.setSnippets(Optional.ofNullable(params.getCapabilities())
                .map(all -> all.getTextDocument())
                .map(document -> document.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false));
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        ServerCapabilities can = new ServerCapabilities();
        can.setTextDocumentSync(sync);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"")));
        can.setHoverProvider(true);
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setDocumentHighlightProvider(true);
        can.setRenameProvider(true);
        can.setDocumentFormattingProvider(true);
        can.setCodeActionProvider(true);
        can.setDocumentSymbolProvider(true);
        can.setFoldingRangeProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Kinds.TOKEN_TYPES, List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(can, new ServerInfo("msgames")));
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is no trace to give, and the default would refuse.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return models;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Workspace();
    }

    private final class Workspace implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // Nothing is configurable.
        }

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            models.checkAll();
        }
    }
}
