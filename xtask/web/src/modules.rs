//! From Rust to the WebAssembly modules and their JavaScript glue, in `target/web/wasm`.

use crate::{names, order, panics};
use anyhow::{Context, Result, bail};
use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
    thread,
};
use wasm_bindgen_cli_support::Bindgen;
use xtask::{
    WEB, shell,
    toolchain::{self, Cross, WASM},
};

/// One download.
pub(crate) struct Module {
    name: &'static str,
    package: &'static str,
    features: &'static str,
    /// wasm-opt's passes.
    passes: &'static str,
}

/// For the first download. To inline functions, merge them or share their expressions leaves gzip
/// fewer repeats to find, and so do hints of alignment.
const THOROUGH: &str = "--one-caller-inline-max-function-size=0 --skip-pass=local-cse \
    --skip-pass=merge-similar-functions --flatten --rereloop -Oz --flatten --rereloop -Oz -Oz --dealign";
/// For the others, which are several times as large.
const QUICK: &str = "-O1";

pub(crate) const ALL: &[Module] = &[
    Module { name: "basic", package: "plotlet-js", features: "", passes: THOROUGH },
    Module { name: "charts", package: "plotlet-js", features: "charts", passes: QUICK },
    Module { name: "tools", package: "plotlet-js", features: "tools", passes: QUICK },
    Module { name: "demos", package: "plotlet-demos", features: "", passes: QUICK },
];

/// One instruction for each copy, loops as they were written, names that tell generic functions apart,
/// and nothing that only a panic's message would show.
const RUSTFLAGS: &str = "-Ctarget-feature=+simd128 -Csymbol-mangling-version=v0 \
    -Cllvm-args=-max-store-memcpy=1 -Cllvm-args=-max-store-memset=1 -Cllvm-args=-disable-lsr \
    -Zlocation-detail=none";

/// What rustc uses. wasm-opt must be told, since the section that lists them is removed.
const WASM_FEATURES: [&str; 7] = [
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
    "--enable-simd",
];

pub(crate) fn named(name: &str) -> Result<&'static Module> {
    match ALL.iter().find(|module| module.name == name) {
        Some(module) => Ok(module),
        None => {
            let names: Vec<_> = ALL.iter().map(|module| module.name).collect();
            bail!("there is no module `{name}`. There are: {}", names.join(", "))
        }
    }
}

/// Compiles each in turn. Linking uses one core, so the one before is finished meanwhile.
pub(crate) fn build(modules: &[&Module]) -> Result<()> {
    let cross = Cross::set_up(WASM)?;
    thread::scope(|scope| {
        let mut finishing = Vec::new();
        for module in modules {
            let wasm = module.compile(&cross)?;
            finishing.push(scope.spawn(move || {
                module.finish(&wasm).with_context(|| format!("cannot bind `{}`", module.name))
            }));
        }
        finishing.into_iter().try_for_each(|thread| thread.join().expect("it has said why"))
    })
}

impl Module {
    fn compile(&self, cross: &Cross) -> Result<Vec<u8>> {
        eprintln!("Building the module `{}`", self.name);
        let mut cargo = cross.cargo("build")?;
        cargo.current_dir(shell::root()).args(["--profile", "web", "--target-dir", "target/wasm"]);
        if cross.rebuilds_std() {
            cargo.arg("-Zbuild-std-features=optimize_for_size");
        }
        // A stable compiler takes `-Z` flags only with this.
        cargo.env("RUSTC_BOOTSTRAP", "1");
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", RUSTFLAGS);
        cargo.args(["--package", self.package, "--features", self.features]);
        // Cargo otherwise keeps one build of a cdylib, and links it anew for each set of features.
        shell::run(cargo.env("__CARGO_DEFAULT_LIB_METADATA", "web"))?;
        let file = format!("wasm/{WASM}/web/{}.wasm", self.package.replace('-', "_"));
        Ok(fs::read(shell::target_dir().join(file))?)
    }

    /// Writes the glue and the final module, unless they were made from the same input.
    fn finish(&self, wasm: &[u8]) -> Result<()> {
        let folder = shell::target_dir().join("web/wasm");
        let stamp_file = folder.join(format!("{}.stamp", self.name));
        let mut hasher = DefaultHasher::new();
        let tools = fs::read(shell::root().join(WEB).join("package-lock.json"))?;
        let recipe = [
            include_str!("modules.rs"),
            include_str!("names.rs"),
            include_str!("order.rs"),
            include_str!("panics.rs"),
        ];
        (wasm, tools, recipe).hash(&mut hasher);
        let stamp = hasher.finish().to_string();
        if fs::read_to_string(&stamp_file).is_ok_and(|old| old == stamp) {
            return Ok(());
        }
        fs::create_dir_all(&folder)?;
        fs::write(&stamp_file, "")?;
        let mut bound = Bindgen::new()
            .input_bytes(self.name, wasm.to_vec())
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .remove_producers_section(true)
            .generate_output()?;
        panics::make_traps(bound.wasm_mut())?;
        if self.passes == THOROUGH {
            order::number_functions(bound.wasm_mut(), wasm)?;
        }
        let glue = bound.js().to_owned();
        let glue = names::shorten(bound.wasm_mut(), &glue);
        bound.emit(&folder)?;
        fs::write(folder.join(format!("{}.js", self.name)), glue)?;
        self.optimise(&folder)?;
        Ok(fs::write(stamp_file, stamp)?)
    }

    /// Its input stays beside it, with the functions' names that a size profiler needs.
    fn optimise(&self, folder: &Path) -> Result<()> {
        let [named, file] =
            ["named", "bg"].map(|kind| folder.join(format!("{}_{kind}.wasm", self.name)));
        fs::rename(&file, &named)?;
        let mut wasm_opt = toolchain::web_node()?;
        wasm_opt.arg("node_modules/binaryen/bin/wasm-opt").args(WASM_FEATURES);
        wasm_opt.args(self.passes.split(' '));
        // The lowest addresses are the far end of the stack.
        wasm_opt.args(["--low-memory-unused", "--zero-filled-memory"]);
        wasm_opt.args(["--reorder-functions-by-name", "--strip-debug", "--strip-target-features"]);
        shell::run(wasm_opt.arg(named).arg("-o").arg(file))
    }
}
