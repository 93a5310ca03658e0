// Puts the built jar and the licence beside the extension, for vsce to pack.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..", "..");
const jar = path.join(root, "dodosp-cli", "target", "dodosp.jar");
if (!fs.existsSync(jar)) {
  console.error(`There is no ${jar}. Build it with 'mvn package -DskipTests' in ${root}.`);
  process.exit(1);
}
fs.copyFileSync(jar, path.join(__dirname, "dodosp.jar"));
fs.copyFileSync(path.join(root, "LICENSE"), path.join(__dirname, "LICENSE"));
