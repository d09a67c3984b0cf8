// Loaded before the built server. Each line on its input moves its clock on by that many seconds.
import { createInterface } from "node:readline";

const realNow = Date.now;
let offset = 0;
Date.now = () => realNow() + offset;

createInterface({ input: process.stdin }).on("line", (line) => {
  offset += Number(line) * 1000;
  console.log(`clock moved to ${offset};`);
});
process.stdin.unref();
