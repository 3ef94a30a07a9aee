//! Gives the linker the memory map of the emulated board.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    // The micro:bit's own sizes. The MPS2 has 4 MB of each; a common M4's share has room for the peers.
    let is_m0 = env::var("TARGET")?.starts_with("thumbv6m");
    let (flash, ram) = match (cfg!(feature = "small-chip"), is_m0) {
        (true, _) => ("64K", "8K"),
        (false, true) => ("256K", "16K"),
        (false, false) => ("1M", "128K"),
    };
    let map = format!(
        "MEMORY {{
            FLASH : ORIGIN = 0x00000000, LENGTH = {flash}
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
