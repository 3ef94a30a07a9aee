//! The WebAssembly inside the npm package. Only that package's TypeScript calls it, with arguments
//! that it has checked.

#[cfg(not(feature = "tools"))]
mod figure;
#[cfg(not(feature = "tools"))]
mod fitted;
#[cfg(not(feature = "tools"))]
mod pointing;
mod request;
#[cfg(feature = "tools")]
mod tools;
mod zones;

#[cfg(not(feature = "tools"))]
pub use figure::Figure;
pub use request::Request;
#[cfg(feature = "tools")]
pub use tools::{Export, Reading, catalog_json, read_description, read_table, to_json};

use std::fmt::Display;

use plotlet_catalog::Catalog;
use wasm_bindgen::JsError;

/// A third of the size of the standard library's.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

fn catalog() -> Catalog {
    if cfg!(feature = "charts") { Catalog::standard() } else { Catalog::basic() }
}

fn thrown(error: impl Display) -> JsError {
    JsError::new(&format!("{error}"))
}
