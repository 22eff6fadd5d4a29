// npm runs this in its temporary clone during `npm install git+…`, before it packs the command.
import { mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

/** With -g, npm links the install's target to the clone, and would then unpack into a folder it deletes. */
function unlinkGlobalTarget(root) {
  const prefix = process.env.npm_config_global_prefix ?? process.env.npm_config_prefix;
  if (process.env.npm_config_global !== "true" || !prefix || !/git-clone/.test(root)) return;
  const target = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "duewindow");
  try {
    if (realpathSync(target) !== realpathSync(root)) return;
  } catch {
    return;
  }
  unlinkSync(target);
  mkdirSync(target);
}

// The workspace's own install calls this too, and has nothing to prepare.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  const { ensureBuilt, root } = await import("./workspace.mjs");
  await ensureBuilt("@duewindow/cli");
  unlinkGlobalTarget(root);
}
