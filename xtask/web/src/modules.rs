//! From Rust to the WebAssembly modules and their JavaScript glue, in `target/web/wasm`.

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
    /// wasm-opt's passes. It is slow, so only the module with a budget has any.
    shrink: &'static [&'static str],
}

pub(crate) const ALL: &[Module] = &[
    Module {
        name: "basic",
        package: "plotlet-js",
        features: "",
        shrink: &["-Oz", "--one-caller-inline-max-function-size=0"],
    },
    Module { name: "charts", package: "plotlet-js", features: "charts", shrink: &[] },
    Module { name: "tools", package: "plotlet-js", features: "tools", shrink: &[] },
    Module { name: "demos", package: "plotlet-demos", features: "", shrink: &[] },
];

/// No messages for panics, and one instruction for each copy: together a tenth of the download.
const SMALLER: &str = " -Zunstable-options -Cpanic=immediate-abort \
    -Cllvm-args=-max-store-memcpy=1 -Cllvm-args=-max-store-memset=1";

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
        let mut flags = String::from("-Ctarget-feature=+simd128");
        if cross.rebuilds_std() {
            flags += SMALLER;
            cargo.arg("-Zbuild-std-features=optimize_for_size");
        }
        cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS", flags);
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
        (wasm, tools, include_str!("modules.rs")).hash(&mut hasher);
        let stamp = hasher.finish().to_string();
        if fs::read_to_string(&stamp_file).is_ok_and(|old| old == stamp) {
            return Ok(());
        }
        fs::create_dir_all(&folder)?;
        fs::write(&stamp_file, "")?;
        Bindgen::new()
            .input_bytes(self.name, wasm.to_vec())
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .remove_name_section(true)
            .remove_producers_section(true)
            .generate(&folder)?;
        if !self.shrink.is_empty() {
            self.shrink(&folder.join(format!("{}_bg.wasm", self.name)))?;
        }
        Ok(fs::write(stamp_file, stamp)?)
    }

    fn shrink(&self, file: &Path) -> Result<()> {
        let mut wasm_opt = toolchain::web_node()?;
        wasm_opt.arg("node_modules/binaryen/bin/wasm-opt").args(WASM_FEATURES).args(self.shrink);
        shell::run(wasm_opt.arg("--strip-target-features").arg(file).arg("-o").arg(file))
    }
}
