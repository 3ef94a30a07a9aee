//! Makes the README and every page under `docs/` a doctest, so that their examples are compiled.

use std::{env, fs, io, path::Path, path::PathBuf};

fn main() -> io::Result<()> {
    let package = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("set by cargo"));
    let root = package.parent().expect("the package is inside the workspace");
    let mut pages = Vec::new();
    for name in ["README.md", "docs"] {
        let path = root.join(name);
        println!("cargo::rerun-if-changed={}", path.display());
        find_pages(&path, &mut pages)?;
    }
    // Its examples are the gallery's own files, which are compiled there.
    pages.retain(|page| !page.ends_with("gallery.md"));
    pages.sort();

    let mut modules = String::new();
    for page in &pages {
        let name = page.strip_prefix(root).unwrap_or(page).to_string_lossy().to_lowercase();
        let name = name.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
        modules += &format!("#[doc = include_str!({page:?})]\nmod {name} {{}}\n");
    }
    fs::write(Path::new(&env::var_os("OUT_DIR").expect("set by cargo")).join("manual.rs"), modules)
}

fn find_pages(path: &Path, pages: &mut Vec<PathBuf>) -> io::Result<()> {
    if path.is_dir() {
        for entry in fs::read_dir(path)? {
            find_pages(&entry?.path(), pages)?;
        }
    } else if path.is_file() && path.extension().is_some_and(|extension| extension == "md") {
        pages.push(path.to_owned());
    }
    Ok(())
}
