//! Gives the linker the memory map of the emulated board.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    // The micro:bit has 16 KB. The MPS2 has 4 MB; a common M4's share leaves room for the peers.
    let ram = if env::var("TARGET")?.starts_with("thumbv6m") { "16K" } else { "128K" };
    let map = format!(
        "MEMORY {{
            FLASH : ORIGIN = 0x00000000, LENGTH = 256K
            RAM : ORIGIN = 0x20000000, LENGTH = {ram}
        }}"
    );
    let folder = env::var("OUT_DIR")?;
    fs::write(Path::new(&folder).join("memory.x"), map)?;
    println!("cargo::rustc-link-search={folder}");
    println!("cargo::rustc-link-arg-examples=-Tlink.x");
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
