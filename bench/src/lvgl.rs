//! Compiling LVGL and its scene to one object, for size and with link-time optimisation.

use anyhow::{Context, Result};
use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};
use xtask::{FIRMWARE, shell, toolchain::ARM_GCC};

const FLAGS: &str = "-mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -Os -flto -g1 \
                     -ffunction-sections -fdata-sections -DLV_CONF_INCLUDE_SIMPLE";
/// Optimises the whole program, yet leaves an object that Rust's linker can take.
const LINK_FLAGS: &str =
    "-r -nostdlib -fwhole-program -flto-partition=one -flinker-output=nolto-rel -w";

/// Returns the object, which is kept in `out` until its sources change.
pub(crate) fn compile(out: &Path) -> Result<PathBuf> {
    let ours = shell::root().join(FIRMWARE).join("peers/lvgl");
    let lvgl = source_folder()?;
    let gcc = || -> Result<Command> {
        let mut gcc = ARM_GCC.command()?;
        gcc.current_dir(out).args(FLAGS.split(' ')).arg("-I").arg(&ours).arg("-I").arg(&lvgl);
        Ok(gcc)
    };
    fs::create_dir_all(out)?;

    let sources = c_files(&lvgl.join("src"))?;
    let library_key = format!("{FLAGS}{lvgl:?}{}", fs::read_to_string(ours.join("lv_conf.h"))?);
    unless_built(&out.join("library.key"), &library_key, || {
        eprintln!("Compiling LVGL, once");
        shell::run(gcc()?.arg("-c").args(&sources))
    })?;

    let (scene, object) = (ours.join("scene.c"), out.join("scene.o"));
    let scene_key = format!("{library_key}{LINK_FLAGS}{}", fs::read_to_string(&scene)?);
    unless_built(&out.join("scene.key"), &scene_key, || {
        let names = sources.iter().filter_map(|source| source.file_name());
        let objects = names.map(|name| Path::new(name).with_extension("o"));
        let mut link = gcc()?;
        shell::run(link.args(LINK_FLAGS.split(' ')).arg(scene).args(objects).arg("-o").arg(&object))
    })?;
    Ok(object)
}

fn unless_built(stamp: &Path, key: &str, build: impl FnOnce() -> Result<()>) -> Result<()> {
    if fs::read_to_string(stamp).ok().as_deref() != Some(key) {
        fs::write(stamp, "")?;
        build()?;
        fs::write(stamp, key)?;
    }
    Ok(())
}

/// Has cargo fetch `lightvgl-sys`, which carries LVGL's source.
fn source_folder() -> Result<PathBuf> {
    let mut cargo = shell::cargo();
    cargo.current_dir(shell::root().join(FIRMWARE)).args(["metadata", "--format-version", "1"]);
    let metadata: serde_json::Value = serde_json::from_str(&shell::read(&mut cargo)?)?;
    let mut packages = metadata["packages"].as_array().into_iter().flatten();
    let manifest = packages
        .find(|package| package["name"] == "lightvgl-sys")
        .and_then(|package| package["manifest_path"].as_str())
        .context("cargo did not fetch lightvgl-sys")?;
    Ok(Path::new(manifest).with_file_name("vendor/lvgl"))
}

/// Leaves out the folders that `lv_conf.h` turns off whole, which halves the build time.
fn c_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let wanted = |path: &Path| match folder.file_name().and_then(|name| name.to_str()) {
        Some("src") => !path.ends_with("drivers"),
        Some("libs") => path.ends_with("bin_decoder"),
        Some("draw") => path.ends_with("sw") || path.ends_with("convert"),
        _ => true,
    };
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() && wanted(&path) {
            files.extend(c_files(&path)?);
        } else if path.extension().is_some_and(|extension| extension == "c") {
            files.push(path);
        }
    }
    files.sort();
    Ok(files)
}
