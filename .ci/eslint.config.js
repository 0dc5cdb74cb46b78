const js = require("@eslint/js");

module.exports = [
  js.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      // The type checker finds these, and it knows which files share a scope.
      "no-undef": "off",
    },
  },
  {
    files: ["src/pages/**/*.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      // Another script of the page may use what one declares at its top.
      "no-unused-vars": ["error", { vars: "local" }],
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "The text of a program must stay text: use `element`.",
        })),
      ],
    },
  },
  { files: ["tests/**/*.js"], languageOptions: { sourceType: "commonjs" } },
];
