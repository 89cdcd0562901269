// A worker imports each module once, but runs this again for each test file.
import { afterEach } from "vitest";
import { closePages } from "./browser.js";

afterEach(closePages);
