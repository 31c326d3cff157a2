// Follows every feed from an address, and prints what r2-opds-js makes of each, a line of JSON a feed.
import console from "node:console";
import process from "node:process";
import { URL } from "node:url";
import { DOMParser } from "@xmldom/xmldom";
import { convertOpds1ToOpds2 } from "r2-opds-js/dist/es8-es2017/src/opds/converter.js";
import globals from "r2-opds-js/dist/es8-es2017/src/opds/init-globals.js";
import { OPDS } from "r2-opds-js/dist/es8-es2017/src/opds/opds1/opds.js";
import { XML } from "r2-utils-js/dist/es8-es2017/src/_utils/xml-js-mapper/index.js";

globals.initGlobalConverters_GENERIC();
globals.initGlobalConverters_OPDS();

const describe = (book) => ({
    title: book.Metadata.Title,
    author: book.Metadata.Author?.[0].Name,
    covers: book.Images.length,
    type: book.Links.find((link) => link.HasRel("http://opds-spec.org/acquisition")).TypeLink,
});

const start = new URL(process.argv[2]);
const paths = new Set([start.pathname]);
for (const path of paths) {
    const text = await (await globalThis.fetch(new URL(path, start))).text();
    const feed = convertOpds1ToOpds2(XML.deserialize(new DOMParser().parseFromString(text, "text/xml"), OPDS));
    const sections = feed.Navigation ?? [];
    const entries = feed.Publications?.map(describe) ?? sections.map((link) => link.Title);
    console.log(JSON.stringify({ path, entries }));
    [...sections, ...feed.Links.filter((link) => link.HasRel("next"))].forEach((link) => paths.add(link.Href));
}
