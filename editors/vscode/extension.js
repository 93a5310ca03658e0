// Starts `dodosp lsp` when the first spec is opened, and shows its verdict in the status bar.
"use strict";

const path = require("node:path");
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const SPECS = [
  { language: "roster", scheme: "file" },
  { language: "roster", scheme: "untitled" },
  { pattern: "**/*.roster.{yaml,yml}", scheme: "file" },
];
const TABLES = [{ pattern: "**/*.csv", scheme: "file" }];

// By the code of the server's diagnostic.
const VERDICTS = new Map([
  ["feasible", "$(pass) Has a schedule"],
  ["infeasible", "$(error) No schedule"],
  ["violated", "$(error) Schedule breaks a rule"],
  ["undecided", "$(question) Undecided"],
  ["deciding", "$(sync~spin) Looking for a schedule"],
]);

/** @type {LanguageClient | undefined} */
let client;

/** @param {vscode.ExtensionContext} context */
function serverCommand(context) {
  const settings = vscode.workspace.getConfiguration("dodosp");
  const program = settings.get("command") || context.asAbsolutePath("dodosp.jar");
  const javaHome = settings.get("javaHome") || process.env.JAVA_HOME;
  const from = settings.get("from");
  const args = ["lsp", "--time-limit", String(settings.get("timeLimit")), ...(from ? ["--from", from] : [])];
  if (!program.endsWith(".jar")) {
    return { command: program, args, options: { env: { ...process.env, JAVA_HOME: javaHome ?? "" } } };
  }
  // Unless it is told otherwise, Java prints its own warnings among the server's messages.
  const options = ["-Xlog:disable", "-Xlog:all=warning:stderr"];
  return { command: javaHome ? path.join(javaHome, "bin", "java") : "java", args: [...options, "-jar", program, ...args] };
}

/** @param {vscode.TextDocument} document */
function isSpec(document) {
  return vscode.languages.match(SPECS, document) > 0;
}

/**
 * @param {vscode.ExtensionContext} context
 * @param {vscode.OutputChannel} outputChannel
 */
async function startIfNeeded(context, outputChannel) {
  if (client || !vscode.workspace.textDocuments.some(isSpec)) {
    return;
  }
  const server = serverCommand(context);
  client = new LanguageClient("dodosp", "dodosp", server, { documentSelector: [...SPECS, ...TABLES], outputChannel });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `dodosp could not start ${server.command}. It needs Java 17 or later: see the settings dodosp.javaHome and dodosp.command.`,
    );
  }
}

async function stop() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

/** @param {vscode.StatusBarItem} item */
function showVerdict(item) {
  const document = vscode.window.activeTextEditor?.document;
  const diagnostics = document && isSpec(document) ? vscode.languages.getDiagnostics(document.uri) : [];
  const verdict = diagnostics.find((each) => each.source === "dodosp" && VERDICTS.has(each.code));
  if (verdict) {
    item.text = VERDICTS.get(verdict.code);
    item.tooltip = verdict.message.split("\n")[0];
    item.show();
  } else {
    item.hide();
  }
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  const output = vscode.window.createOutputChannel("dodosp");
  const status = vscode.window.createStatusBarItem("dodosp.verdict", vscode.StatusBarAlignment.Left);
  status.name = "dodosp verdict";
  status.command = "workbench.actions.view.problems";
  const restart = async () => {
    await stop();
    await startIfNeeded(context, output);
  };
  context.subscriptions.push(
    output,
    status,
    vscode.commands.registerCommand("dodosp.restart", restart),
    vscode.workspace.onDidOpenTextDocument(() => startIfNeeded(context, output)),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("dodosp") && restart()),
    vscode.languages.onDidChangeDiagnostics(() => showVerdict(status)),
    vscode.window.onDidChangeActiveTextEditor(() => showVerdict(status)),
  );
  await startIfNeeded(context, output);
}

module.exports = { activate, deactivate: stop };
