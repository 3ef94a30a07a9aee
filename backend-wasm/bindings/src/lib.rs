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

use plotlet_catalog::Catalog;
use wasm_bindgen::JsError;

fn catalog() -> Catalog {
    use plotlet_catalog::charts::{BAR, LINE, SCATTER};
    if cfg!(feature = "charts") {
        Catalog::standard()
    } else {
        Catalog::new().with(&LINE).with(&BAR).with(&SCATTER)
    }
}

fn thrown(error: impl ToString) -> JsError {
    JsError::new(&error.to_string())
}
