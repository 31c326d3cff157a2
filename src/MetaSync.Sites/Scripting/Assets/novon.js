// A Novon extension's functions under our names. The order of its chapters counts, and their numbers do not.
globalThis.adapted = {
    async search(words, page) {
        const found = await (words ? globalThis.search(words, page) : globalThis.fetchPopular(page));
        return { links: found.novels, hasMore: found.hasNextPage };
    },
    async read(url) {
        const novel = await globalThis.fetchNovelDetail(url);
        const chapters = await globalThis.fetchChapterList(url);
        return {
            fields: { title: novel.title, writer: novel.author, summary: novel.description, genre: novel.genres },
            cover: novel.coverUrl,
            links: chapters.map((chapter) => ({ url: chapter.url, title: chapter.name })),
        };
    },
    chapter: (url) => globalThis.fetchChapterContent(url),
};
