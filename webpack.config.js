const path = require("node:path");
const fs = require("node:fs");
const CopyPlugin = require("copy-webpack-plugin");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const HtmlWebpackPlugin = require("html-webpack-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { DefinePlugin } = require("webpack");
const { config, version } = require("./package.json");
const helpPages = require("./scripts/webpack/help-pages");
const repository = require("./scripts/repository")();

const TARGET = "es2020";
const METADATA = "functions.json";

/** Each file directly in functions/ declares worksheet functions; their helpers are one folder down. */
const functionFiles = fs
  .readdirSync(path.join(__dirname, "functions"))
  .filter((name) => name.endsWith(".ts"))
  .map((name) => `./functions/${name}`);

/**
 * functions.js must stay small. One entry module, in a layer that shares nothing with the pane, lets webpack join
 * all of it into one scope and drop what only the pane uses.
 */
const functionsEntry = {
  import: `data:text/javascript,${encodeURIComponent(
    functionFiles.map((file) => `import ${JSON.stringify(path.join(__dirname, file))};`).join(""),
  )}`,
  layer: "functions",
};
const FUNCTIONS_SCRIPT = /^functions\.js$/;

/**
 * Lets error cells reach our functions, so that one #N/A spoils one row and not the whole table.
 * No JSDoc tag asks the metadata generator for this. The generator also opts in to rich data types,
 * which perpetual Office lacks; without them, every Excel hands us the same plain values.
 */
function allowErrorCells(compiler) {
  const { Compilation, sources } = compiler.webpack;
  const name = "allowErrorCells";
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap(
      { name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE },
      (assets) => {
        if (!assets[METADATA]) return; // The generator has reported why.
        const metadata = { ...JSON.parse(assets[METADATA].source()), allowErrorForDataTypeAny: true };
        delete metadata.allowCustomDataForDataTypeAny;
        compilation.updateAsset(METADATA, new sources.RawSource(JSON.stringify(metadata, null, 2)));
      },
    );
  });
}

/** The site's front page is made later, from the built files alone. */
function tellRepository(compiler) {
  const name = "tellRepository";
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap(name, () =>
      compilation.emitAsset("repository.txt", new compiler.webpack.sources.RawSource(repository)),
    );
  });
}

/** Excel loads add-ins only over HTTPS. Asking for the certificate installs it, so only serving does. */
async function devServer() {
  const { getHttpsServerOptions } = require("office-addin-dev-certs");
  return {
    host: "localhost",
    port: config.dev_server_port,
    server: { type: "https", options: await getHttpsServerOptions() },
    // Excel on the web fetches functions.json from its own origin.
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    // Keeps the reloading client out of functions.js, which must run alone.
    hot: false,
    client: false,
  };
}

module.exports = async (env, { mode }) => ({
  context: __dirname,
  devtool: mode === "development" ? "source-map" : false,
  entry: {
    language: "./locales/page.ts",
    functions: functionsEntry,
    taskpane: "./taskpane/index.tsx",
    // It is copied into each published register, and so has a layer of its own too.
    "register-page": { import: "./register-page/index.ts", layer: "register-page" },
  },
  // A pane that is open during an update must never load a part of another version.
  output: { path: path.join(__dirname, "dist"), clean: true, chunkFilename: "[name].[contenthash:12].js" },
  // Node asks for an extension in import(), and that is the compiled file's.
  resolve: { extensions: [".ts", ".tsx", ".js"], extensionAlias: { ".js": [".js", ".ts"] } },
  cache: {
    type: "filesystem",
    cacheDirectory: path.join(__dirname, ".cache/webpack"),
    buildDependencies: { config: [__filename] },
  },
  module: { rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } }] },
  optimization: {
    minimizer: [
      // Terser is slower than esbuild, and its output is smaller.
      new MinimizerPlugin({
        test: FUNCTIONS_SCRIPT,
        parallel: false,
        terserOptions: { ecma: 2020, compress: { passes: 2 } },
      }),
      new EsbuildPlugin({ target: TARGET, exclude: FUNCTIONS_SCRIPT }),
    ],
  },
  performance: false,
  stats: "errors-warnings",
  devServer: env.WEBPACK_SERVE ? await devServer() : undefined,
  plugins: [
    new CustomFunctionsMetadataPlugin({ output: METADATA, input: functionFiles }),
    allowErrorCells,
    helpPages,
    tellRepository,
    new DefinePlugin({
      SCRATCHSHEET_VERSION: JSON.stringify(version),
      SCRATCHSHEET_REPOSITORY: JSON.stringify(repository),
    }),
    require("./scripts/webpack/finnish-metadata"),
    new CopyPlugin({ patterns: [{ from: "assets", to: "assets" }, "manifest.xml"] }),
    new HtmlWebpackPlugin({
      filename: "taskpane.html",
      template: "./taskpane/taskpane.html",
      chunks: ["language", "functions", "taskpane"],
      chunksSortMode: "manual",
      // These keep their names, so a query stops a reloaded page from taking old ones out of the cache.
      hash: true,
    }),
  ],
});
