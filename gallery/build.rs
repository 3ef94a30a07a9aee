//! Lists the files of `examples/`, so that adding an example is adding a file.

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=examples");
    let folder =
        PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").expect("set by cargo")).join("examples");
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "rs"));
    paths.sort_by_key(|path| path.with_extension(""));

    let (mut modules, mut list, mut tests) = (String::new(), String::new(), String::new());
    for path in &paths {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let module = name.replace('-', "_");
        modules += &format!("#[allow(unreachable_pub)]\n#[path = {path:?}]\nmod {module};\n");
        list += &format!(
            "Example {{ name: {name:?}, source: include_str!({path:?}), with_shape: |show| show(&{module}::chart()) }},\n"
        );
        tests += &format!("#[test]\nfn {module}() {{ check({name:?}); }}\n");
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("set by cargo"));
    fs::write(
        out.join("examples.rs"),
        format!(
            "{modules}\n/// Every example, by name.\npub const EXAMPLES: &[Example] = &[\n{list}];\n"
        ),
    )?;
    fs::write(out.join("tests.rs"), tests)
}
