//! The catalogue as one crate, with the table crate's source as a module of it.
//!
//! cargo-semver-checks takes an item that is re-exported from another crate for a missing one. In
//! the joined crate it can follow each released path to the item, and compare the item too.

use anyhow::{Context, Result};
use std::{
    fs,
    path::{Path, PathBuf},
};
use xtask::shell;

/// The crate that [`catalogue`] stands in for.
pub(super) const NAME: &str = "plotlet-catalog";

/// Writes it as a workspace of its own, and gives the folder.
pub(super) fn catalogue() -> Result<PathBuf> {
    let (root, folder) = (shell::root(), shell::target_dir().join("compat/joined"));
    let (catalog, source) = (folder.join("catalog"), folder.join("catalog/src"));
    if source.exists() {
        fs::remove_dir_all(&source)?;
    }
    for folder in ["data", "examples"] {
        copy(&root.join("catalog").join(folder), &catalog.join(folder), &|text| text)?;
    }
    copy(&root.join("catalog/src"), &source, &|text| {
        text.replace("plotlet_table::", "crate::plotlet_table::")
    })?;
    copy(&root.join("table/src"), &source.join("plotlet_table"), &|text| {
        text.replace("crate::", "crate::plotlet_table::")
            .replace("feature = \"", "feature = \"table-")
    })?;
    fs::rename(source.join("plotlet_table/lib.rs"), source.join("plotlet_table/mod.rs"))?;
    let library = fs::read_to_string(source.join("lib.rs"))?;
    fs::write(source.join("lib.rs"), library + "mod plotlet_table;\n")?;

    let read = |path: &str| fs::read_to_string(root.join(path));
    let manifest = join_manifests(&read("catalog/Cargo.toml")?, &read("table/Cargo.toml")?);
    fs::write(catalog.join("Cargo.toml"), manifest)?;
    let workspace = read("Cargo.toml")?;
    let shared = workspace.find("[workspace.package]").zip(workspace.find("[profile."));
    let (start, end) = shared.context("Cargo.toml has its profiles after its shared settings")?;
    let shared = workspace[start..end].replace("path = \"", "path = \"../../../");
    let members = "[workspace]\nresolver = \"3\"\nmembers = [\"catalog\"]\n";
    fs::write(folder.join("Cargo.toml"), format!("{members}{shared}"))?;
    fs::write(folder.join("README.md"), "")?;
    Ok(folder)
}

/// The catalogue's, with the table crate's dependencies, and its features as `table-NAME`.
fn join_manifests(catalog: &str, table: &str) -> String {
    let features = super::section(table, "[features]").map(|(name, list)| {
        let list = list.replace("[\"", "[\"table-").replace(", \"", ", \"table-");
        format!("table-{name} = {}\n", list.replace("table-dep:", "dep:"))
    });
    let needs = || super::section(table, "[dependencies]");
    let is_replaced = |line: &str| {
        line.starts_with("plotlet-table")
            || needs().any(|(name, _)| line.starts_with(&format!("{name} =")))
    };
    let kept = catalog.lines().filter(|line| !is_replaced(line)).map(|line| format!("{line}\n"));
    let needs = needs().map(|(name, version)| format!("{name} = {version}\n"));
    String::from_iter(kept)
        .replace("plotlet-table/", "table-")
        .replace("[features]\n", &format!("[features]\n{}", String::from_iter(features)))
        .replace("[dependencies]\n", &format!("[dependencies]\n{}", String::from_iter(needs)))
}

fn copy(from: &Path, to: &Path, change: &dyn Fn(String) -> String) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy(&from, &to, change)?;
        } else {
            fs::write(to, change(fs::read_to_string(from)?))?;
        }
    }
    Ok(())
}
