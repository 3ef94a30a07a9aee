//! Inside `core` a module uses only those before it, and no files use each other in a circle.

mod graph;
mod samples;
mod source;

use graph::Graph;
use source::{Modules, read_crate};
use std::{fs, path::Path};

const LAYERS: [&str; 12] = [
    "value", "ticks", "scale", "style", "canvas", "shape", "axis", "annotate", "interact",
    "compose", "chart", "live",
];
const WITHOUT_CIRCLES: [&str; 5] =
    ["core", "analysis", "backend-embedded", "backend-image", "backend-wasm"];

fn read(folder: &str) -> Modules {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder).join("src");
    read_crate(&|file| fs::read_to_string(source.join(file)).ok())
}

/// A file's place among the layers.
fn layer(file: &str) -> Option<usize> {
    let name = file.split(['/', '.']).next()?;
    let is_outside = ["lib", "error", "prelude"].contains(&name);
    (!is_outside).then(|| LAYERS.iter().position(|&layer| layer == name).expect("it is in LAYERS"))
}

#[test]
fn no_module_uses_a_later_one() {
    let modules = read("core");
    let graph = Graph::of(&modules);
    assert!(graph.0["compose.rs"].keys().any(|used| used.starts_with("shape/")), "none is found");
    for module in modules.values() {
        let Some(place) = layer(&module.file) else { continue };
        for (used, names) in &graph.0[&module.file] {
            assert!(layer(used) <= Some(place), "{} uses {used}: {names:?}", module.file);
        }
        // Nor does it re-export from one.
        for path in module.imports.iter().map(|import| &import.path) {
            let is_later = path[0] == "crate" && LAYERS[place + 1..].contains(&path[1].as_str());
            assert!(!is_later, "{} imports {}", module.file, path.join("::"));
        }
    }
}

#[test]
fn no_files_use_each_other_in_a_circle() {
    let mut found = String::new();
    for folder in WITHOUT_CIRCLES {
        let graph = Graph::of(&read(folder));
        assert!(graph.0.values().any(|used| !used.is_empty()), "no file of {folder} uses another");
        for circle in graph.circles() {
            found += &format!("\nIn {folder}: {}", graph.describe(&circle));
        }
    }
    assert!(found.is_empty(), "{found}");
}
