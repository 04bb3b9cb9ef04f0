package org.msgames.dsl.ui.view;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msgames.dsl.ui.Workbench.await;
import static org.msgames.dsl.ui.Workbench.controls;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.msgames.dsl.ui.Workbench;
import org.msgames.dsl.ui.launch.Delegate;

/** Reads and works the Equilibrium view through its widgets. A row is its cells, joined by bars. */
public final class Screen {
    private Screen() {}

    /** Waits for it, as a launch must open it. */
    static EquilibriumView view() throws Exception {
        await("the view", () -> Workbench.page().findView(Delegate.VIEW) != null);
        return (EquilibriumView) Workbench.page().findView(Delegate.VIEW);
    }

    private static Control root() throws Exception {
        return view().control();
    }

    public static String banner() throws Exception {
        return controls(root(), StyledText.class).get(0).getText().replace('\u00a0', ' ');
    }

    /** Follows the link that ends the banner. */
    public static void followLink() throws Exception {
        StyledText banner = controls(root(), StyledText.class).get(0);
        banner.setCaretOffset(banner.getCharCount() - 1);
        Event enter = new Event();
        enter.character = SWT.CR;
        banner.notifyListeners(SWT.KeyDown, enter);
    }

    public static void awaitBanner(String part) throws Exception {
        awaitPart(part, Screen::banner);
    }

    public static void awaitPart(String part, Callable<String> text) throws Exception {
        Workbench.awaitEquals(part, () -> text.call().contains(part) ? part : text.call());
    }

    public static List<String> titles() throws Exception {
        return tabs().map(CTabItem::getText).toList();
    }

    static List<String> inFront() throws Exception {
        return controls(root(), CTabFolder.class).stream()
                .map(folder -> folder.getSelection().getText())
                .toList();
    }

    private static Stream<CTabItem> tabs() throws Exception {
        return controls(root(), CTabFolder.class).stream().flatMap(folder -> Stream.of(folder.getItems()));
    }

    /** Brings the tab to the front, and waits for its first control of that type. */
    public static <T extends Control> T in(String title, Class<T> type) throws Exception {
        return all(title, type).get(0);
    }

    public static <T extends Control> List<T> all(String title, Class<T> type) throws Exception {
        Workbench.awaitEquals(title, () -> titles().contains(title) ? title : titles().toString());
        CTabItem tab =
                tabs().filter(one -> one.getText().equals(title)).findFirst().orElseThrow();
        tab.getParent().setSelection(tab);
        await(
                type.getSimpleName() + " in " + title,
                () -> !controls(tab.getControl(), type).isEmpty());
        return controls(tab.getControl(), type);
    }

    public static List<String> rows(String title) throws Exception {
        return rows(in(title, Table.class));
    }

    public static List<String> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> row(table.getColumnCount(), item::getText))
                .toList();
    }

    /** The rows in sight, top down. */
    public static List<String> rows(Tree tree) {
        List<String> rows = new ArrayList<>();
        add(tree.getItems(), rows);
        return rows;
    }

    private static void add(TreeItem[] items, List<String> rows) {
        for (TreeItem item : items) {
            rows.add(row(item.getParent().getColumnCount(), item::getText));
            if (item.getExpanded()) {
                add(item.getItems(), rows);
            }
        }
    }

    private static String row(int columns, IntFunction<String> text) {
        return IntStream.range(0, columns)
                .mapToObj(text)
                .collect(Collectors.joining("|"))
                .replaceAll("\\|+$", "");
    }

    public static Table runs() throws Exception {
        return controls(root(), Table.class).get(0);
    }

    public static void selectRuns(int... rows) throws Exception {
        runs().setSelection(rows);
        runs().notifyListeners(SWT.Selection, new Event());
    }

    /** Chooses from the view's menu. */
    public static void choose(String label) throws Exception {
        IAction action = Stream.of(
                        view().getViewSite().getActionBars().getMenuManager().getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(one -> one.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        assertTrue(action.isEnabled(), label + " is enabled");
        action.run();
    }
}
