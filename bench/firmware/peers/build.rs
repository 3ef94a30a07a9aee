//! Links the object that `cargo xtask bench mcu` compiles from LVGL and `lvgl/scene.c`.

fn main() {
    println!("cargo::rustc-link-arg-bins=-Tlink.x");
    println!("cargo::rerun-if-env-changed=LVGL_OBJECT");
    // Checking the Rust code needs no C compiler.
    if let Ok(object) = std::env::var("LVGL_OBJECT") {
        println!("cargo::rustc-link-arg-bins={object}");
        println!("cargo::rerun-if-changed={object}");
    }
}
