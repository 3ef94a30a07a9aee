//! Inside `core`, a module uses only those before it.

use std::{fs, path::Path};

const LAYERS: [&str; 12] = [
    "value", "ticks", "scale", "style", "canvas", "shape", "axis", "annotate", "interact",
    "compose", "chart", "live",
];

/// The code of a module, without comments or tests.
fn code_of(path: &Path) -> String {
    if path.file_stem().is_some_and(|name| name == "tests") {
        return String::new();
    }
    if path.is_dir() {
        return fs::read_dir(path).unwrap().map(|entry| code_of(&entry.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path).unwrap();
    let lines = text.lines().take_while(|line| !line.starts_with("mod tests {"));
    lines.filter(|line| !line.trim().starts_with("//")).map(|line| format!("{line}\n")).collect()
}

/// The first word of each path that starts at the crate's root, also inside a `use`'s braces.
fn roots_used(code: &str) -> Vec<String> {
    let mut roots = Vec::new();
    for path in code.split("crate::").skip(1) {
        let (mut depth, mut is_first) = (0, true);
        for piece in path.split_inclusive(['{', '}', ',']) {
            let word = piece.trim().split(|c: char| !c.is_alphanumeric()).next().unwrap();
            if is_first && !word.is_empty() {
                roots.push(word.to_lowercase());
            }
            depth += i32::from(piece.ends_with('{')) - i32::from(piece.ends_with('}'));
            is_first = depth == 1;
            if depth == 0 || !path.starts_with('{') {
                break;
            }
        }
    }
    roots
}

#[test]
fn paths_are_read_to_their_roots() {
    let code = "use crate::{Compose, live::{a, chart}, axis::B};\nlet x = crate::shape::f(a, b);";
    assert_eq!(roots_used(code), ["compose", "live", "axis", "shape"]);
}

#[test]
fn no_module_uses_a_later_one() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("../core/src");
    for entry in fs::read_dir(source).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        if ["lib", "error", "prelude"].contains(&name) {
            continue;
        }
        let place = LAYERS.iter().position(|&layer| layer == name).expect("it is in LAYERS");
        for used in roots_used(&code_of(&path)) {
            assert!(!LAYERS[place + 1..].contains(&used.as_str()), "`{name}` uses `{used}`");
        }
    }
}
