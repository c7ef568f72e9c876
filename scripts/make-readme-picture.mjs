// Draws docs/images/plan.png. Needs `npm run build` and a Chromium.
import { fileURLToPath } from "node:url";
import { load } from "../dist/index.mjs";

const plan = await load("us-capitals").center({ p: 5 }).solve({ threads: 1 });
await plan.plot().save(fileURLToPath(new URL("../docs/images/plan.png", import.meta.url)), { scale: 1 });
