import { problemPage } from "./problem.js";
import { openReader } from "./reader.js";
import { parseRoute } from "./routes.js";
import { openShelf } from "./shelf.js";

const root = document.getElementById("app");
let visit = new AbortController();

async function navigate() {
    visit.abort();
    visit = new AbortController();
    const { signal } = visit;
    const route = parseRoute(location.hash);
    document.querySelectorAll("dialog").forEach((dialog) => dialog.remove());
    try {
        await (route.book ? openReader : openShelf)(root, route, signal);
    } catch (error) {
        if (!signal.aborted) {
            problemPage(root, route.book ? "This book cannot be opened" : "The library is out of reach", error.message);
        }
    }
}

addEventListener("hashchange", navigate);
navigate();
