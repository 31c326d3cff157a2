import js from "@eslint/js";
import globals from "globals";

const ofPrelude = ["http", "getSettings", "localStorage", "sessionStorage", "console"];

export default [
    { ignores: ["artifacts/"] },
    js.configs.recommended,
    { rules: { curly: "error", eqeqeq: "error", "max-len": ["error", 120], "prefer-const": "error" } },
    {
        files: ["src/MetaSync.Sites/Browsing/**", "**/Web/**"],
        languageOptions: { globals: globals.browser },
    },
    {
        files: ["src/MetaSync.Sites/Scripting/**"],
        languageOptions: {
            sourceType: "script",
            globals: Object.fromEntries(ofPrelude.map((name) => [name, "readonly"])),
        },
    },
];
