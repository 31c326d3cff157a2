// Rulia's host, and its plugin's functions under our names. A plugin gives its result to Rulia, and need not return it.
(function () {
    "use strict";

    const pageSize = "50";
    let answer;

    function call(name, ...parts) {
        return new Promise((resolve, reject) => {
            answer = { resolve, reject };
            if (typeof globalThis[name] !== "function") {
                throw new Error(`the plugin has no ${name}`);
            }
            Promise.resolve(globalThis[name](...parts)).then((value) => value === undefined || resolve(value), reject);
        });
    }

    async function httpRequest({ url, method = "GET", payload, contentType, headers, responseWithHeaders }) {
        const isQuery = method.toUpperCase() === "GET";
        const response = await http.request({
            url: isQuery && payload ? `${url}${`${url}`.includes("?") ? "&" : "?"}${payload}` : url,
            body: isQuery ? undefined : payload,
            method,
            contentType,
            headers,
        });
        return responseWithHeaders ? JSON.stringify({ data: response.text, headers: response.headers }) : response.text;
    }

    const link = (item) => (typeof item === "string" ? { url: item } : { url: item.url, title: item.title });
    const has = (name) => typeof globalThis[name] === "function";

    globalThis.window = globalThis;
    globalThis.Rulia = {
        end: () => answer.resolve(),
        endWithResult: (result) => answer.resolve(result),
        endWithException: (message) => answer.reject(message),
        appToast: (message) => console.warn(message),
        log() {},
        getAppVersion: () => "0.25.0",
        getUserConfig: getSettings,
        getCookies: async () => [],
        httpRequest,
        localStorage,
        sessionStorage,
    };

    globalThis.adapted = {
        async search(words, page, filters) {
            const found = await call("getMangaList", `${page}`, pageSize, words, JSON.stringify(filters));
            return { links: (found?.list ?? []).map(link), hasMore: true };
        },
        async filters() {
            const filters = has("setMangaListFilterOptions") ? await call("setMangaListFilterOptions") : [];
            const optionsOf = (options) => Object.fromEntries(options.map(({ label, value }) => [label, value]));
            return Object.fromEntries((filters ?? []).map(({ name, options }) => [name, optionsOf(options)]));
        },
        async read(url) {
            const data = await call("getMangaData", url);
            const chapters = data.chapterList ?? data.episodeList ?? [];
            if (data.chapterListTotalPage > (chapters.length > 0 ? 1 : 0)) {
                throw new Error("chapterListTotalPage is not supported");
            }
            const fields = { title: data.title, summary: data.description };
            return { fields, cover: data.coverUrl, links: chapters.map(link) };
        },
        chapter: async (url) => ({ images: (await call("getChapterImageList", url)).map((each) => link(each).url) }),
        signImage: (url) => (has("getImageUrl") ? call("getImageUrl", url) : url),
    };
})();
